// `waybill check`: verifies the stored sums against their entries. It states the rules again in SQL on purpose, so that
// it does not share a mistake with the code that it checks.
import { type Database, defineQuery, type Queryable, type QueryBuilder } from '@waybill/db'
import { RESERVING_STATUSES } from '@waybill/domain'
import { type Compilable, type Expression, type RawBuilder, sql } from 'kysely'
import { SYSTEM_ORIGIN, type UnitOfWork, withTransaction } from '../../platform/unit-of-work.ts'
import { findServableOrderIds, LEFT_TO_SHIP } from '../orders/index.ts'

export interface CheckReport {
  ok: boolean
  /** Each rule, with up to 100 places where it is broken. */
  checks: { rule: string; faults: string[] }[]
}

const MAX_FAULTS = 100

/** Gives one sentence for each place where the rule is broken. */
type Check = (db: Queryable) => Promise<string[]>

function defineCheck<Row>(
  selectBroken: (qb: QueryBuilder) => { limit: (rows: number) => Compilable<Row> },
  describe: (row: Row) => string,
): Check {
  const query = defineQuery((qb) => selectBroken(qb).limit(MAX_FAULTS))
  return async (db) => (await query(db)).map(describe)
}

const orZero = (sum: Expression<unknown>): RawBuilder<number> => sql`coalesce(${sum}, 0)`

const checkLevels = (
  column: 'onHand' | 'reserved',
  table: 'stockMovements' | 'reservations',
  words: [string, string],
): Check =>
  defineCheck(
    (qb) =>
      qb
        .selectFrom('stockLevels as l')
        .leftJoin(
          qb
            .selectFrom(table)
            .select(({ fn }) => ['skuId', 'warehouseCode', fn.sum('quantity').as('total')])
            .groupBy(['skuId', 'warehouseCode'])
            .as('e'),
          (join) => join.onRef('e.skuId', '=', 'l.skuId').onRef('e.warehouseCode', '=', 'l.warehouseCode'),
        )
        .select((eb) => [
          'l.skuId',
          'l.warehouseCode',
          eb.ref(column).as('stored'),
          orZero(eb.ref('e.total')).as('total'),
        ])
        .where((eb) => eb(column, '!=', orZero(eb.ref('e.total')))),
    ({ skuId, warehouseCode, stored, total }) =>
      `${skuId} in ${warehouseCode} has ${stored} ${words[0]}, but its ${words[1]} up to ${total}.`,
  )

const checkReservations = defineCheck(
  (qb) =>
    qb
      .with('lines', (q) =>
        q
          .selectFrom('orderItems as i')
          .innerJoin('orders as o', 'o.id', 'i.orderId')
          .leftJoin('skus as s', 's.skuId', 'i.skuId')
          .leftJoin(
            q
              .selectFrom('reservations')
              .select(({ fn }) => ['itemId', fn.sum('quantity').as('total')])
              .groupBy('itemId')
              .as('r'),
            'r.itemId',
            'i.id',
          )
          .select((eb) => [
            'o.number',
            'i.skuId',
            orZero(eb.ref('r.total')).as('reserved'),
            eb
              .case()
              .when(eb('s.tracked', '=', true).and('o.status', 'in', RESERVING_STATUSES))
              .then(LEFT_TO_SHIP)
              .else(0)
              .end()
              .as('due'),
          ]),
      )
      .selectFrom('lines')
      .selectAll()
      .whereRef('reserved', '!=', 'due'),
  ({ number, due, skuId, reserved }) =>
    `Order #${number} should reserve ${due} of ${skuId ?? ''}, but reserves ${reserved}.`,
)

const checkStatuses = defineCheck(
  (qb) =>
    qb
      .selectFrom('orders as o')
      .innerJoin(
        qb
          .selectFrom('orderItems as i')
          .select(({ fn }) => [
            'orderId',
            fn.sum<number>('shippedQuantity').as('shipped'),
            fn.sum<number>(LEFT_TO_SHIP).as('remaining'),
          ])
          .groupBy('orderId')
          .as('units'),
        'units.orderId',
        'o.id',
      )
      .select(['number', 'status', 'shipped', 'remaining'])
      .where(
        sql<boolean>`(shipped > 0) <> (coalesce(held_from, status) in ('PARTIALLY_SHIPPED', 'SHIPPED', 'COMPLETED'))
          or (remaining = 0) <> (status in ('SHIPPED', 'COMPLETED', 'CANCELLED'))`,
      ),
  ({ number, status, shipped, remaining }) =>
    `Order #${number} is ${status}, with ${shipped} units shipped and ${remaining} left.`,
)

const checkPayments = defineCheck(
  (qb) =>
    qb
      .selectFrom('orders as o')
      .leftJoin(
        qb
          .selectFrom('payments')
          .select(({ fn }) => [
            'orderId',
            fn.sum('amount').filterWhere('kind', '=', 'PAYMENT').as('paid'),
            fn.sum('amount').filterWhere('kind', '=', 'REFUND').as('refunded'),
          ])
          .where('voidedAt', 'is', null)
          .groupBy('orderId')
          .as('p'),
        'p.orderId',
        'o.id',
      )
      .select('number')
      .where(sql<boolean>`paid_amount <> coalesce(paid, 0) or refunded_amount <> coalesce(refunded, 0)`),
  ({ number }) => `The payments of order #${number} do not add up.`,
)

const checkCredits = defineCheck(
  (qb) =>
    qb
      .with('credits', (q) =>
        q
          .selectFrom('returns')
          .select(['orderId', 'creditAmount'])
          .unionAll(
            q.selectFrom('payments').select(['orderId', 'creditAmount']).where('voidedAt', 'is', null),
          ),
      )
      .with('sums', (q) =>
        q
          .selectFrom('credits')
          .select(({ fn }) => ['orderId', fn.sum('creditAmount').as('total')])
          .groupBy('orderId'),
      )
      .selectFrom('orders as o')
      .leftJoin('sums', 'sums.orderId', 'o.id')
      .select('number')
      .where(sql<boolean>`o.credit_amount <> coalesce(total, 0)`),
  ({ number }) => `The credits of order #${number} do not add up.`,
)

const checkTotals = defineCheck(
  (qb) =>
    qb
      .selectFrom('orders as o')
      .leftJoin(
        qb
          .selectFrom('orderItems')
          .select(({ fn }) => ['orderId', fn.sum('lineTotal').as('total')])
          .groupBy('orderId')
          .as('i'),
        'i.orderId',
        'o.id',
      )
      .select('number')
      .where(
        sql<boolean>`subtotal_amount <> coalesce(i.total, 0) or total_amount
          <> subtotal_amount - discount_amount + shipping_amount + case when tax_included then 0 else tax_amount end`,
      ),
  ({ number }) => `The amounts of order #${number} do not add up.`,
)

const CHECKS: Record<string, Check> = {
  'On hand is the sum of the ledger': checkLevels('onHand', 'stockMovements', ['on hand', 'ledger adds']),
  'Reserved is the sum of the reservations': checkLevels('reserved', 'reservations', [
    'reserved',
    'reservations add',
  ]),
  'Open orders reserve all that they have yet to ship, and others nothing': checkReservations,
  'Shipped and cancelled units agree with the status': checkStatuses,
  'Paid and refunded are the sums of the payments': checkPayments,
  "An order's amounts add up": checkTotals,
  'No order waits for stock that is there': async (db) =>
    (await findServableOrderIds(db)).slice(0, MAX_FAULTS).map((id) => `${id} is held, but could be served.`),
  'Credited is the sum of the credits of returns and refunds': checkCredits,
}

/** In one snapshot, so it can run beside live traffic. */
export function checkConsistency(database: Database): Promise<CheckReport> {
  async function runChecks({ db }: UnitOfWork): Promise<CheckReport> {
    const checks: CheckReport['checks'] = []
    for (const [rule, check] of Object.entries(CHECKS)) checks.push({ rule, faults: await check(db) })
    return { ok: checks.every(({ faults }) => faults.length === 0), checks }
  }
  return withTransaction(database, SYSTEM_ORIGIN, runChecks, { readOnlySnapshot: true })
}
