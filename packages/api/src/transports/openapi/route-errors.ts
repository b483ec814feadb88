import type { DocumentedError, DocumentedRoute } from '@waybill/trpc-rest/openapi'
import { errorCatalog } from '../../error-catalog.ts'
import type { Meta } from '../../platform/trpc.ts'

/** These are a 422 when the body names the thing, and a 404 when the path does. */
const NAMED_IN_PATH: Record<string, string> = {
  SKU_NOT_FOUND: '{skuId}',
  WAREHOUSE_NOT_FOUND: '/warehouses/{',
  ORDER_ITEM_NOT_FOUND: '{itemId}',
}

const AUTH_ERRORS: string[] = [
  'UNAUTHENTICATED',
  'SIGNATURE_MISSING',
  'SIGNATURE_INVALID',
  'SIGNATURE_EXPIRED',
  'SIGNATURE_REPLAYED',
  'FORBIDDEN',
]

/** A route's own errors, and those that its middleware can raise. */
export function listRouteErrors({ meta, path, type }: DocumentedRoute<Meta>): DocumentedError[] {
  const codes: string[] = [...(meta.openapi.errors ?? []), 'RATE_LIMITED', 'UNAVAILABLE']
  if (
    codes.includes('ORDER_NOT_FOUND') ||
    codes.includes('SHIPMENT_NOT_FOUND') ||
    (type === 'mutation' && path === '/orders')
  )
    codes.push('ORDER_ERASED')
  if (meta.scope !== 'open') codes.push(...AUTH_ERRORS)
  if (type === 'mutation' && meta.scope !== 'open')
    codes.push('BODY_NOT_DECRYPTED', 'IDEMPOTENCY_KEY_REUSED', 'IDEMPOTENCY_KEY_IN_USE')

  return [...new Set(codes)].map((code) => {
    const error = errorCatalog.get(code)
    if (!error) throw new Error(`${path} lists the error ${code}, which is not in the catalogue.`)
    const { title, status } = error
    const parameter = NAMED_IN_PATH[code]
    return { code, title: title.en, status: parameter && path.includes(parameter) ? 404 : status }
  })
}
