/** As many IDs as one page of a list holds, and about 4 KB of a URL. */
export const IDS_PER_REQUEST = 100

/** Fails as a whole, so that nothing is printed with a part missing. */
export function readInParts<Result>(
  ids: readonly string[],
  read: (ids: string[]) => Promise<Result>,
): Promise<Result[]> {
  const parts = Array.from({ length: Math.ceil(ids.length / IDS_PER_REQUEST) }, (_, index) =>
    ids.slice(index * IDS_PER_REQUEST, (index + 1) * IDS_PER_REQUEST),
  )
  return Promise.all(parts.map((part) => read(part)))
}
