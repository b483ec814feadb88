/** What an edit changed. Sending no more than this leaves alone what someone else changed meanwhile. */
export function differences<Fields extends object>(start: object, edited: Fields): Partial<Fields> {
  const before = new Map<string, unknown>(Object.entries(start))
  return Object.fromEntries(
    Object.entries(edited).filter(([name, value]) => value !== before.get(name)),
  ) as Partial<Fields>
}
