/** A JSON Pointer into the body (`#/items/0/quantity`), or the name of a query or path parameter. */
export type FieldLocation = { pointer: string } | { parameter: string }

export type FieldProblem = FieldLocation & { detail: string }

/** A problem document (RFC 9457). */
export interface Problem {
  type: string
  title: string
  status: number
  detail: string
  instance: string
  /** One of `PROBLEM_CODES`, unless `mapError` has put in its own. */
  code: string
  requestId: string
  errors?: FieldProblem[]
  [member: string]: unknown
}
