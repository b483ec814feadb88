/** A fault in how Waybill was set up. Its message is one sentence for the operator, shown with no stack. */
export class SetupError extends Error {
  override name = 'SetupError'
}
