import { msg } from '@waybill/i18n'
import { defineErrors } from '../../platform/errors/api-error.ts'

interface QuantityLimit {
  name: string
  max: number
}

export const fulfillmentErrors = defineErrors({
  SHIPMENT_NOT_FOUND: {
    number: 600001,
    status: 404,
    title: msg('Shipment not found', '发货单不存在'),
    meaning: msg('No shipment has this ID.', '没有此 ID 的发货单。'),
    detail: (id: string) => msg(`There is no shipment ${id}.`, `发货单 ${id} 不存在。`),
  },
  SHIPMENT_TOO_LARGE: {
    number: 600002,
    status: 422,
    title: msg('More than is left to ship', '超出待发货数量'),
    meaning: msg(
      'A line cannot ship more than was ordered, less what is shipped or cancelled.',
      '发货数量不能超过订购数量减去已发货和已取消的数量。',
    ),
    detail: ({ name, max }: QuantityLimit) =>
      msg(`${max} of ${name} left to ship.`, `${name} 仅剩 ${max} 件待发货。`),
  },
  SHIPMENT_ALREADY_VOIDED: {
    number: 600003,
    status: 422,
    title: msg('Shipment already voided', '发货单已作废'),
    meaning: msg(
      'The shipment was voided before, and nothing changed now.',
      '发货单此前已作废，本次未做任何更改。',
    ),
    detail: () => msg('The shipment is voided already.', '该发货单已作废。'),
  },
  SHIPMENT_HAS_RETURNS: {
    number: 600004,
    status: 422,
    title: msg('Shipment has returns', '发货单已有退货'),
    meaning: msg(
      'Units that came back must have left, so their shipment cannot be voided.',
      '已退回的商品必定已发出，因此其发货单不能作废。',
    ),
    detail: (name: string) => msg(`Units of ${name} from it were returned.`, `其中的 ${name} 已有退货。`),
  },
  RETURN_TOO_LARGE: {
    number: 600005,
    status: 422,
    title: msg('More than was shipped', '超出已发货数量'),
    meaning: msg(
      'A line cannot take back more than was shipped, less what is returned.',
      '退货数量不能超过已发货数量减去已退货的数量。',
    ),
    detail: ({ name, max }: QuantityLimit) =>
      msg(`${max} of ${name} can still be returned.`, `${name} 最多还可退 ${max} 件。`),
  },
  RETURN_NOT_FOUND: {
    number: 600006,
    status: 404,
    title: msg('Return not found', '退货单不存在'),
    meaning: msg('The order has no return with this ID.', '订单中没有此 ID 的退货单。'),
    detail: (id: string) => msg(`There is no return ${id}.`, `退货单 ${id} 不存在。`),
  },
})
