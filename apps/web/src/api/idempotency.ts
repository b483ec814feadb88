/** Call options under which a request takes effect once, however often it is sent. */
export interface Once {
  context: { idempotencyKey: string }
}

export function newOnce(): Once {
  // `crypto.randomUUID` is missing on plain HTTP, which is how a warehouse network may reach the console.
  const idempotencyKey = crypto.getRandomValues(new Uint32Array(4)).join('-')
  return { context: { idempotencyKey } }
}
