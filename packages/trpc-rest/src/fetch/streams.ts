const encoder = new TextEncoder()

export function toBytes(chunk: string | Uint8Array): Uint8Array {
  return typeof chunk === 'string' ? encoder.encode(chunk) : chunk
}

/** Like `ReadableStream.from`, which some runtimes lack, plus a callback for cancellation. */
export function toReadableStream(
  chunks: AsyncIterable<string | Uint8Array>,
  onCancel?: () => void,
): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]()
  let isCancelled = false
  return new ReadableStream({
    async pull(controller) {
      const result = await iterator.next()
      if (isCancelled) return
      if (result.done) controller.close()
      else controller.enqueue(toBytes(result.value))
    },
    async cancel() {
      isCancelled = true
      onCancel?.()
      await iterator.return?.()
    },
  })
}
