/** The fields that an edit changed. Sending only these preserves concurrent changes to other fields. */
export function pickChangedFields<Fields extends object>(start: object, edited: Fields): Partial<Fields> {
  const before = new Map<string, unknown>(Object.entries(start))
  return Object.fromEntries(
    Object.entries(edited).filter(([name, value]) => value !== before.get(name)),
  ) as Partial<Fields>
}
