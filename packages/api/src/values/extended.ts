/** `{ ...base, ...more }`, which in Node 20 takes six times as long when `more` adds a field. For what every order line goes through. */
export function extended<Base extends object, More extends object>(
  base: Base,
  more: More,
): Omit<Base, keyof More> & More {
  return Object.assign({}, base, more)
}
