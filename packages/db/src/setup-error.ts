/**
 * A configuration or environment error. Its message is one sentence for the operator, printed without a stack trace.
 */
export class SetupError extends Error {
  override name = 'SetupError'
}
