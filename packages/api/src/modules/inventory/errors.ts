import { msg } from '@waybill/i18n'
import { defineErrors } from '../../platform/errors/api-error.ts'

export const inventoryErrors = defineErrors({
  STOCK_NOT_ENOUGH: {
    number: 200001,
    status: 422,
    title: msg('Not enough stock', '库存不足'),
    meaning: msg(
      'More units are needed than there are, and nothing was changed. Ask for fewer, or send `onShortage: "HOLD"` to keep an order until stock arrives.',
      '所需数量超过现有库存，未做任何更改。请减少数量，或发送 `onShortage: "HOLD"` 将订单挂起以等待到货。',
    ),
    detail: ({
      skuId,
      available,
      needed,
      by,
    }: {
      skuId: string
      available: number
      needed: number
      by: 'order' | 'movement' | 'shipment'
    }) =>
      msg(
        `${skuId} has ${available} available, and the ${by} needs ${needed}.`,
        `${skuId} 的可用库存为 ${available}，而${by === 'order' ? '订单' : '此次出库'}需要 ${needed}。`,
      ),
  },
  STOCK_LOCKED: {
    number: 200002,
    status: 422,
    title: msg('Stock is reserved', '库存已被预留'),
    meaning: msg(
      'The units are there, but orders have reserved them. If they are really gone, record a count: orders then go on hold.',
      '库存存在，但已被订单预留。若实物确已不在，请录入盘点，相关订单将被挂起。',
    ),
    detail: ({ skuId, available, reserved }: { skuId: string; available: number; reserved: number }) =>
      msg(
        `Only ${available} of ${skuId} can be taken out; orders have reserved ${reserved}.`,
        `${skuId} 仅可出库 ${available} 件，另有 ${reserved} 件已被订单预留。`,
      ),
  },
  WAREHOUSE_NOT_FOUND: {
    number: 200004,
    status: 422,
    title: msg('Warehouse not found', '仓库不存在'),
    meaning: msg(
      'No warehouse has this code. A 404 when the path names it.',
      '没有此代码的仓库。若出现在路径中则返回 404。',
    ),
    detail: (code: string) => msg(`There is no warehouse ${code}.`, `仓库 ${code} 不存在。`),
  },
  WAREHOUSE_ALREADY_EXISTS: {
    number: 200005,
    status: 409,
    title: msg('Warehouse already exists', '仓库已存在'),
    meaning: msg('A code belongs to one warehouse.', '一个代码只能属于一个仓库。'),
    detail: (code: string) => msg(`The warehouse ${code} exists already.`, `仓库 ${code} 已存在。`),
  },
  WAREHOUSE_IN_USE: {
    number: 200006,
    status: 409,
    title: msg('Warehouse in use', '仓库正在使用'),
    meaning: msg(
      'A warehouse that the stock ledger refers to cannot be deleted. Once it is empty it serves no orders.',
      '库存流水引用的仓库无法删除。清空后它将不再为订单供货。',
    ),
    detail: (code: string) => msg(`${code} has stock movements.`, `${code} 已有库存流水。`),
  },
  STOCK_TOO_LARGE: {
    number: 200007,
    status: 422,
    title: msg('Too much stock', '库存超出上限'),
    meaning: msg(
      'A warehouse holds at most 1,000,000,000 units of a SKU.',
      '每个仓库的单个 SKU 最多 1,000,000,000 件。',
    ),
    detail: (skuId: string) =>
      msg(`${skuId} would have more than 1,000,000,000 units.`, `${skuId} 将超过 1,000,000,000 件。`),
  },
  MOVEMENT_NOT_FOUND: {
    number: 200008,
    status: 404,
    title: msg('Movement not found', '库存流水不存在'),
    meaning: msg('No stock movement has this ID.', '没有此 ID 的库存流水。'),
    detail: (id: string) => msg(`There is no movement ${id}.`, `库存流水 ${id} 不存在。`),
  },
  TRANSFER_NOT_FOUND: {
    number: 200009,
    status: 404,
    title: msg('Transfer not found', '调拨不存在'),
    meaning: msg('No stock transfer has this ID.', '没有此 ID 的调拨。'),
    detail: (id: string) => msg(`There is no transfer ${id}.`, `调拨 ${id} 不存在。`),
  },
  LOCATION_NOT_FOUND: {
    number: 200010,
    status: 404,
    title: msg('Bin not found', '库位不存在'),
    meaning: msg('The warehouse has no bin with this code.', '该仓库没有此代码的库位。'),
    detail: (code: string) => msg(`There is no bin ${code}.`, `库位 ${code} 不存在。`),
  },
  LOCATION_ALREADY_EXISTS: {
    number: 200011,
    status: 409,
    title: msg('Bin already exists', '库位已存在'),
    meaning: msg('Within a warehouse, a code belongs to one bin.', '同一仓库内，一个代码只能属于一个库位。'),
    detail: (code: string) => msg(`The bin ${code} exists already.`, `库位 ${code} 已存在。`),
  },
})
