/** A promise that starts its work when first awaited, so that iterating the result instead does not fetch twice. */
export function createLazyPromise<Value>(start: () => Promise<Value>): Promise<Value> {
  let started: Promise<Value> | undefined
  const promise = (): Promise<Value> => (started ??= start())
  return {
    then: (onValue, onError) => promise().then(onValue, onError),
    catch: (onError) => promise().catch(onError),
    finally: (onEnd) => promise().finally(onEnd),
    [Symbol.toStringTag]: 'Promise',
  }
}
