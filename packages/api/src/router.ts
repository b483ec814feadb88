import { productsRouter, skusRouter } from './modules/catalog/index.ts'
import { exportsRouter, exportSubscriptions } from './modules/exports/index.ts'
import {
  fulfillmentSubscriptions,
  returnsRouter,
  ship,
  shipmentsRouter,
} from './modules/fulfillment/index.ts'
import {
  accountRouter,
  clientsRouter,
  encryptionRouter,
  invitationsRouter,
  me,
  oauthRouter,
  passwordLinksRouter,
  setupRouter,
  usersRouter,
} from './modules/identity/index.ts'
import { importsRouter, importSubscriptions } from './modules/imports/index.ts'
import {
  inventorySubscriptions,
  locationsRouter,
  stockMovementsRouter,
  stockRouter,
  stockTransfersRouter,
  warehousesRouter,
} from './modules/inventory/index.ts'
import { changesRouter, liveUpdateSubscriptions } from './modules/live-updates/index.ts'
import {
  orderBatchesRouter,
  orderProcedures,
  orderSubscriptions,
  paymentsRouter,
} from './modules/orders/index.ts'
import { dashboardRouter } from './modules/reporting/index.ts'
import { requestLogsRouter } from './modules/request-log/index.ts'
import { samplesRouter, sandboxRouter } from './modules/sandbox/index.ts'
import { tasksRouter } from './modules/tasks/index.ts'
import {
  webhookDeliveriesRouter,
  webhookEndpointsRouter,
  webhookSubscriptions,
} from './modules/webhooks/index.ts'
import { registerSubscriptions } from './platform/events.ts'
import { router } from './platform/trpc.ts'
import { createDocument } from './transports/openapi/document.ts'
import { createReferenceRouter } from './transports/openapi/router.ts'

// Handlers of one event run in this order.
registerSubscriptions([
  ...inventorySubscriptions,
  ...orderSubscriptions,
  ...fulfillmentSubscriptions,
  ...importSubscriptions,
  ...exportSubscriptions,
  ...webhookSubscriptions,
  ...liveUpdateSubscriptions,
])

export const appRouter = router({
  orders: router({ ...orderProcedures, ship }),
  orderBatches: orderBatchesRouter,
  shipments: shipmentsRouter,
  returns: returnsRouter,
  payments: paymentsRouter,
  products: productsRouter,
  skus: skusRouter,
  warehouses: warehousesRouter,
  locations: locationsRouter,
  stock: stockRouter,
  stockMovements: stockMovementsRouter,
  stockTransfers: stockTransfersRouter,
  imports: importsRouter,
  exports: exportsRouter,
  tasks: tasksRouter,
  webhookEndpoints: webhookEndpointsRouter,
  webhookDeliveries: webhookDeliveriesRouter,
  requestLogs: requestLogsRouter,
  me,
  oauth: oauthRouter,
  encryption: encryptionRouter,
  reference: createReferenceRouter((): object => createDocument(appRouter)),
  setup: setupRouter,
  account: accountRouter,
  users: usersRouter,
  invitations: invitationsRouter,
  passwordLinks: passwordLinksRouter,
  clients: clientsRouter,
  samples: samplesRouter,
  dashboard: dashboardRouter,
  changes: changesRouter,
  practice: sandboxRouter,
})

export type AppRouter = typeof appRouter
