import type { Row } from '../grid.ts'

/**
 * Hands out each order's rows together, as soon as its last row has come, however far apart they lie.
 * `sizes` has the number of rows of each order, and is used up. An order that would not fit into memory
 * beside those already begun is left for another pass over the file.
 */
export async function* groupRows(
  pages: () => AsyncIterable<Row[]>,
  keyOf: (row: Row) => string,
  sizes: Map<string, number>,
  rowsInMemory: number,
): AsyncGenerator<Row[]> {
  for (let firstPass = true; firstPass || sizes.size > 0; firstPass = false) {
    const begun = new Map<string, Row[]>()
    const putOff = new Set<string>()
    const left = sizes.size
    let promised = 0

    for await (const page of pages()) {
      for (const row of page) {
        const key = keyOf(row)
        if (key === '' && firstPass) yield [row]
        const size = sizes.get(key)
        if (size === undefined || putOff.has(key)) continue

        let group = begun.get(key)
        if (!group) {
          if (begun.size > 0 && promised + size > rowsInMemory) {
            putOff.add(key)
            continue
          }
          promised += size
          begun.set(key, (group = []))
        }
        if (group.push(row) === size) {
          promised -= size
          begun.delete(key)
          sizes.delete(key)
          yield group
        }
      }
    }
    if (left > 0 && sizes.size === left) throw new Error('The file changed while it was being read.')
  }
}
