// The only file that uses h3's private API. h3.test.ts fails if an h3 release changes it.

/** Sets the flag that h3's `defineEventHandler` sets. Importing that function would make every user install h3. */
export function markAsEventHandler<THandler extends object>(
  handler: THandler,
): THandler & { __is_handler__: true } {
  return Object.assign(handler, { __is_handler__: true as const })
}
