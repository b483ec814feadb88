import { en } from '../i18n/en.ts'
import { PROBLEM_CODES, PROBLEM_STATUS, type ProblemCode } from '../problem-codes.ts'
import type { Route } from '../routes/route.ts'
import type { DocumentedError, OpenApiOptions } from './options.ts'
import type { RouteFeatures } from './route-features.ts'

/** An error that `errorResponses` gives by status alone may have no code. */
export type RouteError = Omit<DocumentedError, 'code'> & { code?: string }

function describe(code: ProblemCode): DocumentedError {
  return { code, status: PROBLEM_STATUS[code], title: en.titles[code] }
}

/** The errors that the adapter itself can return, whatever the procedure does. */
function listAdapterErrors(
  route: Route,
  features: RouteFeatures,
  { versions }: OpenApiOptions,
): DocumentedError[] {
  const readsBody = route.method !== 'GET'
  const possible: Partial<Record<ProblemCode, boolean>> = {
    VALIDATION_FAILED: true,
    MALFORMED_URL: true,
    MALFORMED_BODY: readsBody,
    BODY_TOO_DEEP: true,
    DIGEST_MISMATCH: readsBody,
    VERSION_UNKNOWN: versions !== undefined,
    NOT_ACCEPTABLE: route.responseKind !== 'nothing' && route.responseKind !== 'file',
    GONE: features.lifecycles.some(({ retired, sunsetAt }) => retired === true || sunsetAt !== undefined),
    // A write rejects an If-Match that it cannot check.
    PRECONDITION_FAILED: readsBody || features.returnsData || features.returnsFile,
    PAYLOAD_TOO_LARGE: readsBody,
    UNSUPPORTED_MEDIA_TYPE: readsBody,
    RANGE_NOT_SATISFIABLE: features.supportsRanges,
    INTERNAL: true,
  }
  return PROBLEM_CODES.filter((code) => possible[code]).map(describe)
}

/** The errors that this kind of procedure is likely to throw. */
function listDefaultErrors(route: Route, { isProtected }: RouteFeatures): DocumentedError[] {
  const codes: ProblemCode[] = isProtected ? ['UNAUTHENTICATED', 'FORBIDDEN'] : []
  return [...codes, ...(route.pathParameters.length > 0 ? (['NOT_FOUND'] as const) : [])].map(describe)
}

function listErrorsByStatus({ meta: { errorResponses = [] } }: Route): RouteError[] {
  if (!Array.isArray(errorResponses)) {
    return Object.entries(errorResponses).map(([status, title]) => ({ status: Number(status), title }))
  }
  return errorResponses.map((status) => {
    const code = PROBLEM_CODES.find((candidate) => PROBLEM_STATUS[candidate] === status)
    return code ? describe(code) : { status, title: 'Failure' }
  })
}

/** Without a catalogue, `meta.openapi.errors` can name only the adapter's codes. */
function listErrorsByCode({ name, meta: { errors = [] } }: Route): DocumentedError[] {
  return errors.map((code) => {
    if (Object.hasOwn(PROBLEM_STATUS, code)) return describe(code as ProblemCode)
    throw new Error(`${name}: the error code ${code} is unknown. Describe it with the \`errors\` option.`)
  })
}

export function listRouteErrors(
  route: Route,
  features: RouteFeatures,
  options: OpenApiOptions,
  fromCatalogue: readonly DocumentedError[] = listErrorsByCode(route),
): RouteError[] {
  const declared = [...fromCatalogue, ...listErrorsByStatus(route)]
  return [
    ...declared,
    ...listDefaultErrors(route, features).filter(
      ({ status }) => !declared.some((error) => error.status === status),
    ),
    ...listAdapterErrors(route, features, options),
  ].filter(
    ({ code }, index, all) => code === undefined || all.findIndex((other) => other.code === code) === index,
  )
}
