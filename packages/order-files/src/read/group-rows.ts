import type { Row } from '../grid.ts'

/**
 * Yields each order's rows as soon as its last row has been read, even if they are not adjacent. `orderSizes` has the
 * number of rows in each order, and is emptied. An order that would exceed `maxRowsInMemory` is deferred to another
 * pass over the file.
 */
export async function* groupRows(
  readPages: () => AsyncIterable<Row[]>,
  getOrderKey: (row: Row) => string,
  orderSizes: Map<string, number>,
  maxRowsInMemory: number,
): AsyncGenerator<Row[]> {
  for (let firstPass = true; firstPass || orderSizes.size > 0; firstPass = false) {
    const openGroups = new Map<string, Row[]>()
    const deferredKeys = new Set<string>()
    const pendingOrders = orderSizes.size
    let reservedRows = 0

    for await (const page of readPages()) {
      for (const row of page) {
        const key = getOrderKey(row)
        if (key === '' && firstPass) yield [row]
        const size = orderSizes.get(key)
        if (size === undefined || deferredKeys.has(key)) continue

        let group = openGroups.get(key)
        if (!group) {
          if (openGroups.size > 0 && reservedRows + size > maxRowsInMemory) {
            deferredKeys.add(key)
            continue
          }
          reservedRows += size
          openGroups.set(key, (group = []))
        }
        if (group.push(row) === size) {
          reservedRows -= size
          openGroups.delete(key)
          orderSizes.delete(key)
          yield group
        }
      }
    }
    if (pendingOrders > 0 && orderSizes.size === pendingOrders)
      throw new Error('The file changed while it was being read.')
  }
}
