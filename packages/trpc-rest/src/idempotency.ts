export { parseIdempotencyKey } from './idempotency/key.ts'
export {
  idempotency,
  type Claim,
  type IdempotencyMiddleware,
  type IdempotencyOptions,
  type IdempotencyStore,
} from './idempotency/middleware.ts'
export { RestError } from './problems/rest-error.ts'
