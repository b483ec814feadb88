/** Orders of ten rows each, with one bad row in a thousand, and the expected result of importing them. */
export function createOrderFile(rows: number) {
  const lines = Array.from(
    { length: rows },
    (_, index) => `${Math.floor(index / 10)},S${index % 10},${index % 1000 ? 1 : -1},1`,
  )
  const skipped = rows / 1000
  return {
    text: ['Order,SKU,Quantity,Price', ...lines].join('\n'),
    options: { currency: 'USD', channel: 'FILE' },
    result: {
      rows: { total: rows, imported: rows - skipped, skipped, failed: 0 },
      orders: { created: rows / 10, duplicates: 0 },
    },
    stored: [{ orders: rows / 10, lines: rows - skipped }],
  }
}

export const COUNT_IMPORTED_SQL = `
  SELECT count(DISTINCT o.id)::int AS orders, count(*)::int AS lines
  FROM orders o JOIN order_items i ON i.order_id = o.id WHERE channel = 'FILE'`
