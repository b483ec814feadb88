import { callerErrors } from '../callers/errors.ts'
import { catalogErrors } from '../catalog/errors.ts'
import { oauthErrors } from '../oauth/errors.ts'
import { orderErrors } from '../orders/errors.ts'
import { paymentErrors } from '../payments/errors.ts'
import { shipmentErrors } from '../shipments/errors.ts'
import { stockErrors } from '../stock/errors.ts'
import { taskErrors } from '../tasks/errors.ts'
import { webhookErrors } from '../webhooks/errors.ts'
import { generalErrors } from './general.ts'

/** Every error that a caller can get. Codes and numbers are part of the contract: add, never change. */
export const catalogue = {
  ...generalErrors,
  ...orderErrors,
  ...stockErrors,
  ...catalogErrors,
  ...callerErrors,
  ...oauthErrors,
  ...paymentErrors,
  ...shipmentErrors,
  ...taskErrors,
  ...webhookErrors,
}

export type ErrorCode = keyof typeof catalogue

export function isErrorCode(code: string): code is ErrorCode {
  return Object.hasOwn(catalogue, code)
}
