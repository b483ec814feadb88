import { type TRPC_ERROR_CODE_KEY, TRPCError } from '@trpc/server'
import { type Phrase, phrase } from '../language.ts'
import { catalogue, type ErrorCode } from './catalogue.ts'

export type FieldPath = readonly PropertyKey[]

/** What is wrong with one value of the input. */
export interface FieldFault {
  path: FieldPath
  detail: Phrase
}

const TRPC_CODES: Record<number, TRPC_ERROR_CODE_KEY> = {
  400: 'BAD_REQUEST',
  401: 'UNAUTHORIZED',
  403: 'FORBIDDEN',
  404: 'NOT_FOUND',
  409: 'CONFLICT',
  410: 'NOT_FOUND',
  412: 'PRECONDITION_FAILED',
  413: 'PAYLOAD_TOO_LARGE',
  422: 'UNPROCESSABLE_CONTENT',
  429: 'TOO_MANY_REQUESTS',
  503: 'SERVICE_UNAVAILABLE',
}

/** An error of the catalogue, on its way to a caller whose language is not known yet. */
export class Refusal extends TRPCError {
  constructor(
    readonly errorCode: ErrorCode,
    readonly detail: Phrase,
    readonly faults: readonly FieldFault[] = [],
    readonly status: number = catalogue[errorCode].status,
  ) {
    super({ code: TRPC_CODES[status] ?? 'INTERNAL_SERVER_ERROR', message: detail.en })
  }

  /** Blames these fields of the input, each with the error's own detail. */
  at(...paths: FieldPath[]): Refusal {
    return this.with(paths.map((path) => ({ path, detail: this.detail })))
  }

  with(faults: readonly FieldFault[]): Refusal {
    return new Refusal(this.errorCode, this.detail, faults, this.status)
  }

  /** What is a 422 when the body names it is a 404 when the path does. */
  inPath(): Refusal {
    return new Refusal(this.errorCode, this.detail, [], 404)
  }
}

type Facts<Code extends ErrorCode> = Parameters<(typeof catalogue)[Code]['detail']>[0]

export function refusal<Code extends ErrorCode>(
  code: Code,
  ...[facts]: undefined extends Facts<Code> ? [Facts<Code>?] : [Facts<Code>]
): Refusal {
  return new Refusal(code, catalogue[code].detail(facts as never))
}

const FIELDS_IN_DETAIL = 3

export function invalid(...faults: FieldFault[]): Refusal {
  const named = faults.slice(0, FIELDS_IN_DETAIL)
  const more = faults.length - named.length
  const sentences = (language: keyof Phrase): string =>
    named
      .map(({ path, detail }) => (path.length > 0 ? `${fieldName(path)}: ` : '') + detail[language])
      .join(' ')
  const detail = phrase(
    sentences('en') + (more > 0 ? ` And ${more} more.` : ''),
    sentences('zh-CN') + (more > 0 ? ` 另有 ${more} 项。` : ''),
  )
  return refusal('VALIDATION_FAILED', detail).with(faults)
}

function fieldName(path: FieldPath): string {
  return path
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index > 0 ? '.' : ''}${String(key)}`))
    .join('')
}

/** Called with the row locked, so the comparison and the write that follows are one decision. */
export function requireVersion(current: { version: number }, expected: number | undefined): void {
  if (expected !== undefined && expected !== current.version) throw refusal('PRECONDITION_FAILED')
}
