import { catalogErrors } from './modules/catalog/index.ts'
import { fulfillmentErrors } from './modules/fulfillment/index.ts'
import { identityErrors, oauthErrors } from './modules/identity/index.ts'
import { inventoryErrors } from './modules/inventory/index.ts'
import { orderErrors, paymentErrors } from './modules/orders/index.ts'
import { taskErrors } from './modules/tasks/index.ts'
import { webhookErrors } from './modules/webhooks/index.ts'
import type { ErrorDefinition } from './platform/errors/api-error.ts'
import { erasureErrors } from './platform/errors/erasure.ts'
import { generalErrors } from './platform/errors/general.ts'
import { timeoutErrors } from './platform/errors/timeout.ts'

const definitions: ErrorDefinition[] = [
  generalErrors,
  erasureErrors,
  timeoutErrors,
  identityErrors,
  oauthErrors,
  catalogErrors,
  inventoryErrors,
  orderErrors,
  paymentErrors,
  fulfillmentErrors,
  taskErrors,
  webhookErrors,
].flatMap((errors) => Object.values<ErrorDefinition>(errors))

/** Every error that a caller can get, keyed by code and sorted by number. */
export const errorCatalog: ReadonlyMap<string, ErrorDefinition> = new Map(
  definitions.sort((a, b) => a.number - b.number).map((error) => [error.code, error]),
)
