import { defineQuery, type Params } from '@waybill/db'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import type { LockedOrder } from './lock.ts'

const copyLines = defineQuery((qb, { orderId }: Params<{ orderId: string }>) =>
  qb
    .insertInto('arrivalLines')
    .columns(['orderId', 'position', 'skuId', 'quantity'])
    .expression(
      qb
        .selectFrom('orderItems')
        .select(['orderId', 'position', 'skuId', 'quantity'])
        .where('orderId', '=', orderId)
        .where((eb) =>
          eb.not(eb.exists(qb.selectFrom('arrivalLines').select('position').where('orderId', '=', orderId))),
        ),
    ),
)

/** Call it before changing an order's SKUs or quantities: its source goes on listing the lines as they arrived. */
export async function keepArrivalLines({ db }: UnitOfWork, { id }: LockedOrder): Promise<void> {
  await copyLines(db, { orderId: id })
}
