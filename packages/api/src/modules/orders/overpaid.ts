import { defineQuery, type Queryable } from '@waybill/db'
import { calculateOverpaid, isPositive } from '@waybill/domain'
import { sql } from 'kysely'
import { jsonArrayFrom } from 'kysely/helpers/postgres'

// The value of cancelled units is the domain's to calculate, so this only rules out what cannot be overpaid.
const selectCandidates = defineQuery((qb) =>
  qb
    .selectFrom('orders')
    .select([
      'id',
      'currency',
      'subtotalAmount',
      'discountAmount',
      'shippingAmount',
      'taxAmount',
      'taxIncluded',
      'totalAmount',
      'paidAmount',
      'refundedAmount',
      'creditAmount',
    ])
    .select((eb) =>
      jsonArrayFrom(
        eb
          .selectFrom('orderItems')
          .select([
            'quantity',
            sql<number>`cancelled_quantity`.as('cancelled'),
            sql<string>`line_total::text`.as('total'),
          ])
          .whereRef('orderId', '=', 'orders.id'),
      ).as('lines'),
    )
    .where('erasedAt', 'is', null)
    .whereRef('paidAmount', '>', 'refundedAmount')
    .where((eb) =>
      eb.or([
        sql<boolean>`paid_amount - refunded_amount > total_amount - credit_amount`,
        eb('id', 'in', eb.selectFrom('orderItems').select('orderId').where('cancelledQuantity', '>', 0)),
      ]),
    ),
)

/** The orders on which the seller owes money back. */
export async function findOverpaidOrderIds(db: Queryable): Promise<string[]> {
  return (await selectCandidates(db))
    .filter(({ lines, ...order }) => {
      const items = lines.map(({ quantity, cancelled, total }) => ({
        quantity,
        cancelledQuantity: cancelled,
        lineTotal: total,
      }))
      return isPositive(calculateOverpaid({ ...order, items }))
    })
    .map(({ id }) => id)
}
