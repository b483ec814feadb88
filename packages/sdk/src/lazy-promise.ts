/** A promise whose work starts when it is first awaited, so a result that is iterated instead costs nothing twice. */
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
