import type { ErrorEntries } from '../errors/entry.ts'
import { phrase } from '../language.ts'

export const orderErrors = {
  ORDER_NOT_FOUND: {
    number: 100001,
    status: 404,
    title: phrase('Order not found', '订单不存在'),
    meaning: phrase(
      "No order has this ID. To find one by a channel's own number, list orders with `externalId`.",
      '没有此 ID 的订单。如需按渠道单号查找，请使用 `externalId` 筛选订单列表。',
    ),
    detail: (id: string) => phrase(`There is no order ${id}.`, `订单 ${id} 不存在。`),
  },
  ORDER_STATUS_INVALID: {
    number: 100002,
    status: 422,
    title: phrase("Not possible in the order's status", '订单当前状态不允许此操作'),
    meaning: phrase(
      "The order's status forbids this step, perhaps because it was taken already. The order's `actions` say what is possible now.",
      '订单当前状态不允许此操作，可能是因为已经执行过。订单的 `actions` 列出了当前可执行的操作。',
    ),
    detail: ({ action, status }: { action: string; status: string }) =>
      phrase(
        `An order that is ${status} does not allow "${action}".`,
        `状态为 ${status} 的订单不允许“${action}”操作。`,
      ),
  },
  ORDER_ALREADY_PAID: {
    number: 100003,
    status: 422,
    title: phrase('Order already paid', '订单已付清'),
    meaning: phrase('The payments on record cover the order already.', '已记录的付款已覆盖订单金额。'),
    detail: () => phrase('The order is paid in full.', '该订单已付清。'),
  },
  ORDER_ALREADY_CANCELLED: {
    number: 100004,
    status: 422,
    title: phrase('Order already cancelled', '订单已取消'),
    meaning: phrase(
      'The order was cancelled before, and nothing changed now.',
      '订单此前已被取消，本次未做任何更改。',
    ),
    detail: () => phrase('The order is cancelled already.', '该订单已被取消。'),
  },
  ORDER_AMOUNT_MISMATCH: {
    number: 100005,
    status: 422,
    title: phrase('Amounts do not add up', '金额不一致'),
    meaning: phrase(
      '`totalAmount` must be the line totals, less `discountAmount`, plus `shippingAmount`, plus `taxAmount` unless `taxIncluded`, and cannot be negative. Leave it out to have it computed.',
      '`totalAmount` 须等于各行金额之和减去 `discountAmount`，加上 `shippingAmount` 及 `taxAmount`（`taxIncluded` 时不加），且不能为负。省略该字段则自动计算。',
    ),
    detail: ({ computed, given }: { computed: string; given?: string }) =>
      given === undefined
        ? phrase(`The discount would make the total ${computed}.`, `折扣会使总额变为 ${computed}。`)
        : phrase(
            `The parts add up to ${computed}, not ${given}.`,
            `各项合计为 ${computed}，而不是 ${given}。`,
          ),
  },
  ORDER_ALREADY_EXISTS: {
    number: 100006,
    status: 409,
    title: phrase('Order already exists', '订单已存在'),
    meaning: phrase(
      'This channel has an order with this `externalId`, so no second one was made. List orders with both to find it.',
      '该渠道已有此 `externalId` 的订单，因此未重复创建。可按这两个字段筛选订单列表来查找。',
    ),
    detail: ({ channel, externalId, id }: { channel: string; externalId: string; id: string }) =>
      phrase(
        `${channel} order ${externalId} exists already, as ${id}.`,
        `${channel} 订单 ${externalId} 已存在，ID 为 ${id}。`,
      ),
  },
  ORDER_ERASED: {
    number: 100007,
    status: 410,
    title: phrase('Order erased', '订单已抹除'),
    meaning: phrase(
      "The order's personal data was erased, and it cannot be read or changed any more.",
      '订单的个人数据已被抹除，无法再读取或修改。',
    ),
    detail: (id: string) => phrase(`The order ${id} was erased.`, `订单 ${id} 已被抹除。`),
  },
  ORDER_ITEM_NOT_FOUND: {
    number: 100008,
    status: 422,
    title: phrase('Line not found', '订单行不存在'),
    meaning: phrase(
      'The order has no line with this ID. A 404 when the path names it.',
      '订单中没有此 ID 的行。若出现在路径中则返回 404。',
    ),
    detail: (id: string) => phrase(`The order has no line ${id}.`, `订单中没有行 ${id}。`),
  },
  ORDER_ITEM_HAS_SKU: {
    number: 100009,
    status: 422,
    title: phrase('Line has a SKU', '订单行已有 SKU'),
    meaning: phrase(
      "Only a line without a SKU can be given one. To swap a SKU, edit the order's `items`.",
      '只能为没有 SKU 的行指定 SKU。如需更换，请修改订单的 `items`。',
    ),
    detail: (skuId: string) => phrase(`The line has the SKU ${skuId} already.`, `该行已有 SKU ${skuId}。`),
  },
} satisfies ErrorEntries
