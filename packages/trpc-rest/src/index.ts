export type { Messages } from './i18n/messages.ts'
export type { Lifecycle, ListOutput, Renderer, RestMeta, RouteMeta, RouteMethod } from './meta.ts'
export type { HeaderRecord } from './http/headers.ts'
export type {
  CorsOptions,
  EnvelopeOptions,
  HandlerOptions,
  Limits,
  MapErrorDetails,
  MappedProblem,
  RestOptions,
  VersionOptions,
} from './options.ts'
export { PROBLEM_CODES, PROBLEM_STATUS, type ProblemCode } from './problem-codes.ts'
export type { FieldLocation, FieldProblem, Problem } from './problems/problem.ts'
export { RestError } from './problems/rest-error.ts'
export type { RequestInfo } from './request-info.ts'
export { RangedFile, type RangedFileInit } from './ranged-file.ts'
export type { Envelope } from './envelope/envelope.ts'
export { negotiateLanguage } from './negotiation/language.ts'
export { describeIssues, type IssueContext } from './problems/issues.ts'
export { requestIdFrom, resolveRequestId } from './request-id/request-id.ts'
export { withRoute, type CheckedRouteMeta } from './routes/with-route.ts'
