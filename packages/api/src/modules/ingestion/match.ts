// Decides what to do with each snapshot. It only reads, so a dry run shares it.
import { definePreparedQuery, type Params, type Queryable, type RowOf, selectRows } from '@waybill/db'
import { hasShippedUnits, isOpen } from '@waybill/domain'
import { msg } from '@waybill/i18n'
import { createChannelError } from '../../platform/auth/access.ts'
import type { OrderScope } from '../../platform/context.ts'
import { compareWithKnown } from './compare.ts'
import type { IngestProblem, ParsedSnapshot } from './parse-snapshot.ts'

/**
 * `ignore` is for a known order with no change to apply. Its problem, if any, describes a change that cannot be
 * applied.
 */
export type Decision =
  | { action: 'create' }
  | { action: 'ship' | 'cancel'; orderId: string; remarks: IngestProblem[] }
  | { action: 'ignore'; problem?: IngestProblem; isErased?: true }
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
  'erasedAt',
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
  const likeness = await compareWithKnown(db, order, snapshot)
  if (likeness !== 'different' && order.erasedAt) return { action: 'ignore', isErased: true }
  if (likeness !== 'different' && isOpen(order.status) && snapshot.closedAs) {
    return {
      action: snapshot.closedAs === 'CANCELLED' ? 'cancel' : 'ship',
      orderId: order.id,
      remarks: likeness === 'repriced' ? [describeOtherAmounts(order, snapshot)] : [],
    }
  }
  if (likeness !== 'same') return { action: 'skip', problem: describeDifference(order) }
  const hasShippedOnlyThere =
    isOpen(order.status) &&
    (order.heldFrom ?? order.status) !== 'PARTIALLY_SHIPPED' &&
    hasShippedUnits(snapshot.items)
  return hasShippedOnlyThere
    ? { action: 'ignore', problem: describePartialShipment(order) }
    : { action: 'ignore' }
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

function describeOtherAmounts(
  { number }: KnownOrder,
  { totalAmount, currency }: ParsedSnapshot,
): IngestProblem {
  const detail = msg(
    `The status of order #${number} was updated. Its amounts were kept, though the import has others, with a total of ${totalAmount} ${currency}.`,
    `订单 #${number} 的状态已更新。导入的金额与订单不同（总额 ${totalAmount} ${currency}），订单金额保持不变。`,
  )
  return { code: 'AMOUNTS_DIFFER', field: 'unitPrice', detail }
}
