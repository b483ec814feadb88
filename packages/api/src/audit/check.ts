import { type Database, Prisma, type Transaction } from '@waybill/db'
import { servableHeldOrders } from '../orders/holds.ts'
import { RESERVING } from '../orders/transitions.ts'

export interface CheckReport {
  ok: boolean
  /** Each rule, with up to 100 places where it is broken. */
  checks: { rule: string; faults: string[] }[]
}

const MOST_FAULTS = 100

/** Each statement gives one sentence for each place where its rule is broken. */
const RULES: Record<string, Prisma.Sql> = {
  'On hand is the sum of the ledger': Prisma.sql`
    SELECT format('%s in %s has %s on hand, but its ledger adds up to %s.',
      sku_id, warehouse_code, on_hand, coalesce(total, 0)) AS fault
    FROM stock_levels
    LEFT JOIN (SELECT sku_id, warehouse_code, sum(quantity) AS total FROM stock_movements GROUP BY 1, 2) m
      USING (sku_id, warehouse_code)
    WHERE on_hand <> coalesce(total, 0)`,

  'Reserved is the sum of the reservations': Prisma.sql`
    SELECT format('%s in %s has %s reserved, but its reservations add up to %s.',
      sku_id, warehouse_code, reserved, coalesce(total, 0)) AS fault
    FROM stock_levels
    LEFT JOIN (SELECT sku_id, warehouse_code, sum(quantity) AS total FROM reservations GROUP BY 1, 2) r
      USING (sku_id, warehouse_code)
    WHERE reserved <> coalesce(total, 0)`,

  'Open orders reserve all that they have yet to ship, and others nothing': Prisma.sql`
    SELECT format('Order #%s should reserve %s of %s, but reserves %s.', number, due, sku_id, held) AS fault
    FROM (
      SELECT o.number, i.sku_id, coalesce(r.total, 0) AS held,
        CASE WHEN s.tracked AND o.status::text = ANY(${RESERVING}::text[])
          THEN i.quantity - i.shipped_quantity - i.cancelled_quantity ELSE 0 END AS due
      FROM order_items i
      JOIN orders o ON o.id = i.order_id
      LEFT JOIN skus s USING (sku_id)
      LEFT JOIN (SELECT item_id, sum(quantity) AS total FROM reservations GROUP BY 1) r ON r.item_id = i.id
    ) lines WHERE held <> due`,

  'Shipped and cancelled units agree with the status': Prisma.sql`
    SELECT format('Order #%s is %s, with %s units shipped and %s left.', number, status, shipped, remaining) AS fault
    FROM orders o JOIN (
      SELECT order_id, sum(shipped_quantity) AS shipped, sum(quantity - shipped_quantity - cancelled_quantity) AS remaining
      FROM order_items GROUP BY 1
    ) i ON i.order_id = o.id
    WHERE (shipped > 0) <> (coalesce(held_from, status) IN ('PARTIALLY_SHIPPED', 'SHIPPED', 'COMPLETED'))
      OR (remaining = 0) <> (status IN ('SHIPPED', 'COMPLETED', 'CANCELLED'))`,

  'Paid and refunded are the sums of the payments': Prisma.sql`
    SELECT format('The payments of order #%s do not add up.', number) AS fault
    FROM orders o LEFT JOIN (
      SELECT order_id, sum(amount) FILTER (WHERE kind = 'PAYMENT') AS paid, sum(amount) FILTER (WHERE kind = 'REFUND') AS refunded
      FROM payments GROUP BY 1
    ) p ON p.order_id = o.id
    WHERE paid_amount <> coalesce(paid, 0) OR refunded_amount <> coalesce(refunded, 0)`,

  "An order's amounts add up": Prisma.sql`
    SELECT format('The amounts of order #%s do not add up.', number) AS fault
    FROM orders o
    LEFT JOIN (SELECT order_id, sum(line_total) AS total FROM order_items GROUP BY 1) i ON i.order_id = o.id
    WHERE subtotal_amount <> coalesce(i.total, 0)
      OR total_amount <> subtotal_amount - discount_amount + shipping_amount
        + CASE WHEN tax_included THEN 0 ELSE tax_amount END`,
}

/** Proves the books from their entries, in one snapshot, so it can run beside live traffic. */
export function checkBooks(database: Database): Promise<CheckReport> {
  return database.$transaction(check, { isolationLevel: 'RepeatableRead' })
}

async function check(tx: Transaction): Promise<CheckReport> {
  const checks: CheckReport['checks'] = []
  for (const [rule, statement] of Object.entries(RULES)) {
    const rows = await tx.$queryRaw<{ fault: string }[]>`${statement} LIMIT ${MOST_FAULTS}`
    checks.push({ rule, faults: rows.map(({ fault }) => fault) })
  }
  checks.push({
    rule: 'No order waits for stock that is there',
    faults: (await servableHeldOrders(tx))
      .slice(0, MOST_FAULTS)
      .map((id) => `${id} is held, but could be served.`),
  })
  return { ok: checks.every(({ faults }) => faults.length === 0), checks }
}
