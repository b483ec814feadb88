// Decides what to do with each snapshot. It only reads, so a dry run shares it.
import { definePreparedQuery, type Params, type Queryable, type RowOf, selectRows } from '@waybill/db'
import { formatAmount, hasShippedUnits, isOpen, isPositive } from '@waybill/domain'
import { msg } from '@waybill/i18n'
import { createChannelError } from '../../platform/auth/access.ts'
import type { OrderScope } from '../../platform/context.ts'
import { calculateDigest } from '../orders/index.ts'
import type { IngestProblem, ParsedSnapshot } from './parse-snapshot.ts'

/**
 * `ignore` is for a known order with no change to apply. Its problem, if any, describes a change that cannot be
 * applied.
 */
export type Decision =
  | { action: 'create' }
  | { action: 'ship' | 'cancel'; orderId: string }
  | { action: 'ignore'; problem?: IngestProblem }
  | { action: 'skip' | 'reject'; problem: IngestProblem }

type OrderKey = Pick<ParsedSnapshot, 'id' | 'channel' | 'externalId'>

const KNOWN_COLUMNS = [
  'orders.id',
  'number',
  'orders.channel',
  'orders.externalId',
  'status',
  'heldFrom',
  'arrivalDigest',
] as const

const selectKnown = definePreparedQuery(
  (qb, { keys }: Params<{ keys: { id: string | null; channel: string; externalId: string | null }[] }>) =>
    qb
      .selectFrom(selectRows(keys, { id: 'text', channel: 'text', externalId: 'text' }).as('n'))
      .crossJoinLateral((eb) => {
        const orders = eb.selectFrom('orders').select(KNOWN_COLUMNS)
        return orders
          .whereRef('orders.id', '=', 'n.id')
          .unionAll(
            orders
              .whereRef('orders.externalId', '=', 'n.externalId')
              .whereRef('orders.channel', '=', 'n.channel'),
          )
          .as('o')
      })
      .selectAll('o'),
)

type KnownOrder = RowOf<typeof selectKnown>

/** One decision for each snapshot, in their order. */
export async function matchSnapshots(
  scope: OrderScope,
  snapshots: readonly ParsedSnapshot[],
): Promise<Decision[]> {
  const keys = snapshots.map(({ id, channel, externalId }) => ({
    id: id ?? null,
    channel: scope.channel ?? channel,
    externalId,
  }))
  const rows = await selectKnown(scope.db, { keys })
  const known = new Map(rows.flatMap((order) => listKeys(order).map((key) => [key, order] as const)))
  const seen = new Set<string>()

  const decisions: Decision[] = []
  for (const snapshot of snapshots) {
    const own = listKeys(snapshot)
    const order = own.map((key) => known.get(key)).find(Boolean)
    if (scope.channel && [snapshot, order ?? snapshot].some(({ channel }) => channel !== scope.channel)) {
      const { definition, detail } = createChannelError(scope.channel)
      decisions.push({ action: 'reject', problem: { code: definition.code, detail, field: 'channel' } })
      continue
    }
    if (own.some((key) => seen.has(key))) decisions.push({ action: 'skip', problem: LISTED_TWICE })
    else decisions.push(order ? await decideForKnown(scope.db, order, snapshot) : { action: 'create' })
    for (const key of own) seen.add(key)
  }
  return decisions
}

/** An order is known by its ID, or by its number within its channel. */
function listKeys({ id, channel, externalId }: OrderKey): string[] {
  return [...(id ? [id] : []), ...(externalId === null ? [] : [`${channel} ${externalId}`])]
}

async function decideForKnown(db: Queryable, order: KnownOrder, snapshot: ParsedSnapshot): Promise<Decision> {
  if (!(await isSameOrder(db, order, snapshot))) return { action: 'skip', problem: describeDifference(order) }
  if (!isOpen(order.status)) return { action: 'ignore' }
  if (snapshot.closedAs)
    return { action: snapshot.closedAs === 'CANCELLED' ? 'cancel' : 'ship', orderId: order.id }
  const hasShippedOnlyThere =
    (order.heldFrom ?? order.status) !== 'PARTIALLY_SHIPPED' && hasShippedUnits(snapshot.items)
  return hasShippedOnlyThere
    ? { action: 'ignore', problem: describePartialShipment(order) }
    : { action: 'ignore' }
}

/**
 * Whether the snapshot matches the order as it arrived, or as it is now after an edit, in the fields that both have.
 */
async function isSameOrder(db: Queryable, order: KnownOrder, snapshot: ParsedSnapshot): Promise<boolean> {
  const digest = calculateDigest(snapshot)
  if (digest === order.arrivalDigest || snapshot.items.length === 0) return true

  const { currency, totalAmount, items } = await db.order.findUniqueOrThrow({
    where: { id: order.id },
    include: { items: true },
  })
  const now = {
    currency,
    totalAmount: formatAmount(totalAmount, currency),
    items: items.map((item) => ({ ...item, lineTotal: formatAmount(item.lineTotal, currency) })),
  }
  if (digest === calculateDigest(now) || (items.length === 0 && snapshot.closedAs === 'CANCELLED'))
    return true

  // One of Amazon's reports has no prices, and another has them for the same orders.
  const isUnpriced = !snapshot.priced || !items.some(({ lineTotal }) => isPositive(lineTotal))
  return isUnpriced && (items.length === 0 || formatUnits(snapshot.items) === formatUnits(items))
}

function formatUnits(items: readonly { skuId: string | null; quantity: number }[]): string {
  return JSON.stringify(items.map(({ skuId, quantity }) => [skuId, quantity]).sort())
}

const LISTED_TWICE: IngestProblem = {
  code: 'ORDER_DIFFERS',
  field: 'externalId',
  detail: msg(
    'Another order in this import has the same channel and number.',
    '此次导入中的另一个订单使用了相同的渠道和单号。',
  ),
}

function describeDifference({ number }: KnownOrder): IngestProblem {
  const detail = msg(
    `Order #${number} has this number, with other lines or amounts, and was left as it is. If this is another shop's order, import it under another channel.`,
    `订单 #${number} 使用了同一单号，但商品行或金额不同，因此未做更改。若这是其他店铺的订单，请使用另一个渠道导入。`,
  )
  return { code: 'ORDER_DIFFERS', field: 'externalId', detail }
}

function describePartialShipment({ number }: KnownOrder): IngestProblem {
  const detail = msg(
    `The import shows a part of order #${number} as shipped. It was left as it is: record that shipment on the order.`,
    `导入的数据显示订单 #${number} 已部分发货。订单未做更改，请在订单上登记该次发货。`,
  )
  return { code: 'PARTLY_SHIPPED', field: 'externalId', detail }
}
