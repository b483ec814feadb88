export { errorCatalog } from './error-catalog.ts'
export {
  carrierSettings,
  clearExpiredCarrierData,
  createCarriers,
  pollCarrier,
} from './modules/fulfillment/index.ts'
export {
  authenticate,
  claimNonce,
  clearExpiredNonces,
  clearExpiredSessions,
  clearSignInAttempts,
  createSignIn,
  decryptBody,
  encryptForClient,
  getSetupToken,
  getSigningKeys,
  type Identity,
  JWE_TYPE,
  parseRate,
  CALLER_ADDRESS_HEADER,
  SIGN_IN_BASE,
  type SignIn,
  TOKEN_PARAMETERS,
  toOauthError,
} from './modules/identity/index.ts'
export { announceChange, CHANGE_CHANNEL } from './modules/live-updates/index.ts'
export { checkConsistency } from './modules/reporting/index.ts'
export {
  clearOldRequestLogs,
  truncateText,
  type LogEntry,
  maskBody,
  storeLogEntries,
  redactSecrets,
} from './modules/request-log/index.ts'
export { guardSandboxCall, resetSandboxIfNeeded, toSandboxCaller } from './modules/sandbox/index.ts'
export { clearOldTaskFiles, failTask } from './modules/tasks/index.ts'
export { clearOldDeliveries, deliverWebhooks } from './modules/webhooks/index.ts'
export { requireAccess, requireAddress } from './platform/auth/access.ts'
export { type Caller, CLI_CALLER, toActor } from './platform/auth/caller.ts'
export { getCallerAddress, getNetwork, isIpRange } from './platform/auth/ip-addresses.ts'
export type { ChangeFeed, Context, ProcedureCall, RequestInfo } from './platform/context.ts'
export { createError } from './platform/errors/api-error.ts'
export { generalErrors } from './platform/errors/general.ts'
export { timeoutErrors } from './platform/errors/timeout.ts'
export { toProblem } from './platform/errors/to-problem.ts'
export { clearExpiredIdempotencyKeys } from './platform/idempotency-store.ts'
export { createId } from './platform/ids.ts'
export { enqueue, type Jobs } from './platform/jobs.ts'
export { listProcedures } from './platform/list-procedures.ts'
export { REST_BASE, TOKEN_PATH } from './platform/paths.ts'
export { decryptSecret } from './platform/secrets.ts'
export { SYSTEM_ORIGIN, withTransaction } from './platform/unit-of-work.ts'
export { type AppRouter, appRouter } from './router.ts'
export { runTask } from './run-task.ts'
export { GRAPHQL_ROOTS } from './transports/graphql/graph.ts'
export { parseQuery, requireWithinQueryLimits } from './transports/graphql/limits.ts'
export { QueryContext } from './transports/graphql/query-context.ts'
export { createGraphqlSchema } from './transports/graphql/schema.ts'
export { REST_FEATURES } from './transports/openapi/features.ts'
