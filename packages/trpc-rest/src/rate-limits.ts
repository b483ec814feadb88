export { RestError } from './problems/rest-error.ts'
export { RateMeter, type RateLimitStore, type RatePolicy } from './rate-limits/meter.ts'
export { rateLimit, type RateLimitMiddleware, type RateLimitOptions } from './rate-limits/middleware.ts'
