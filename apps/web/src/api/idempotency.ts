/** Call options that make a request take effect only once, however often it is sent. */
export interface IdempotencyOptions {
  context: { idempotencyKey: string }
}

export function createIdempotencyOptions(): IdempotencyOptions {
  // `crypto.randomUUID` is missing on plain HTTP, which is how a warehouse network may reach the console.
  const idempotencyKey = crypto.getRandomValues(new Uint32Array(4)).join('-')
  return { context: { idempotencyKey } }
}
