import { msg } from '@waybill/i18n'
import { defineErrors } from '../../platform/errors/api-error.ts'

export const orderErrors = defineErrors({
  ORDER_NOT_FOUND: {
    number: 100001,
    status: 404,
    title: msg('Order not found', '订单不存在'),
    meaning: msg(
      "No order has this ID. To find one by a channel's own number, list orders with `externalId`.",
      '没有此 ID 的订单。如需按渠道单号查找，请使用 `externalId` 筛选订单列表。',
    ),
    detail: (id: string) => msg(`There is no order ${id}.`, `订单 ${id} 不存在。`),
  },
  ORDER_STATUS_INVALID: {
    number: 100002,
    status: 422,
    title: msg("Not possible in the order's status", '订单当前状态不允许此操作'),
    meaning: msg(
      "The order's status forbids this action, perhaps because it was taken already. The order's `actions` say what is possible now.",
      '订单当前状态不允许此操作，可能是因为已经执行过。订单的 `actions` 列出了当前可执行的操作。',
    ),
    detail: ({ action, status }: { action: string; status: string }) =>
      msg(
        `An order that is ${status} does not allow "${action}".`,
        `状态为 ${status} 的订单不允许“${action}”操作。`,
      ),
  },
  ORDER_ALREADY_PAID: {
    number: 100003,
    status: 422,
    title: msg('Order already paid', '订单已付清'),
    meaning: msg(
      "The order's `balanceAmount` is not above 0: it is paid, here or elsewhere, or nothing is owed.",
      '订单的 `balanceAmount` 不大于 0：已在此处或其他渠道付清，或无需付款。',
    ),
    detail: () => msg('Nothing is left to pay on this order.', '该订单已无待付金额。'),
  },
  ORDER_ALREADY_CANCELLED: {
    number: 100004,
    status: 422,
    title: msg('Order already cancelled', '订单已取消'),
    meaning: msg(
      'The order was cancelled before, and nothing changed now.',
      '订单此前已被取消，本次未做任何更改。',
    ),
    detail: () => msg('The order is cancelled already.', '该订单已被取消。'),
  },
  ORDER_AMOUNT_MISMATCH: {
    number: 100005,
    status: 422,
    title: msg('Amounts do not add up', '金额不一致'),
    meaning: msg(
      '`totalAmount` must be the line totals, less `discountAmount`, plus `shippingAmount`, plus `taxAmount` unless `taxIncluded`, and cannot be negative. Leave it out to have it computed.',
      '`totalAmount` 须等于各行金额之和减去 `discountAmount`，加上 `shippingAmount` 及 `taxAmount`（`taxIncluded` 时不加），且不能为负。省略该字段则自动计算。',
    ),
    detail: ({ computed, given }: { computed: string; given?: string }) =>
      given === undefined
        ? msg(`The discount would make the total ${computed}.`, `折扣会使总额变为 ${computed}。`)
        : msg(`The parts add up to ${computed}, not ${given}.`, `各项合计为 ${computed}，而不是 ${given}。`),
  },
  ORDER_ALREADY_EXISTS: {
    number: 100006,
    status: 409,
    title: msg('Order already exists', '订单已存在'),
    meaning: msg(
      'This channel has an order with this `externalId`, so no second one was made. List orders with both to find it.',
      '该渠道已有此 `externalId` 的订单，因此未重复创建。可按这两个字段筛选订单列表来查找。',
    ),
    detail: ({ channel, externalId, id }: { channel: string; externalId: string; id: string }) =>
      msg(
        `${channel} order ${externalId} exists already, as ${id}.`,
        `${channel} 订单 ${externalId} 已存在，ID 为 ${id}。`,
      ),
  },
  ORDER_ITEM_NOT_FOUND: {
    number: 100008,
    status: 422,
    title: msg('Line not found', '订单行不存在'),
    meaning: msg(
      'The order has no line with this ID. A 404 when the path names it.',
      '订单中没有此 ID 的行。若出现在路径中则返回 404。',
    ),
    detail: (id: string) => msg(`The order has no line ${id}.`, `订单中没有行 ${id}。`),
  },
  ORDER_ITEM_CANCELLED: {
    number: 100010,
    status: 422,
    title: msg('Line has cancelled units', '订单行含已取消的商品'),
    meaning: msg(
      "A line's `quantity` includes its cancelled units, so it cannot be less, and the order must keep a unit to ship. Remove the line to drop them.",
      '订单行的 `quantity` 包含已取消的数量，因此不能小于该数量，且订单须至少保留一件待发货商品。如需去掉已取消的商品，请删除该行。',
    ),
    detail: ({ name, cancelled }: { name: string; cancelled: number }) =>
      msg(
        `The quantity of ${name} includes ${cancelled} cancelled. To ship one, make it ${cancelled + 1}.`,
        `${name} 的数量包含已取消的 ${cancelled} 件。如需发货 1 件，请填 ${cancelled + 1}。`,
      ),
  },
  ORDER_ITEM_HAS_SKU: {
    number: 100009,
    status: 422,
    title: msg('Line has a SKU', '订单行已有 SKU'),
    meaning: msg(
      "Only a line without a SKU can be given one. To swap a SKU, edit the order's `items`.",
      '只能为没有 SKU 的行指定 SKU。如需更换，请修改订单的 `items`。',
    ),
    detail: (skuId: string) => msg(`The line has the SKU ${skuId} already.`, `该行已有 SKU ${skuId}。`),
  },
})
