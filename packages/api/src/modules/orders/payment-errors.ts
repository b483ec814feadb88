import { msg } from '@waybill/i18n'
import { defineErrors } from '../../platform/errors/api-error.ts'

export const paymentErrors = defineErrors({
  PAYMENT_TOO_LARGE: {
    number: 500001,
    status: 422,
    title: msg('Payment too large', '付款金额过大'),
    meaning: msg(
      "A payment cannot exceed the order's `balanceAmount`.",
      '付款金额不能超过订单的 `balanceAmount`。',
    ),
    detail: (payable: string) => msg(`Only ${payable} is still to be paid.`, `待付金额仅为 ${payable}。`),
  },
  REFUND_TOO_LARGE: {
    number: 500002,
    status: 422,
    title: msg('Refund too large', '退款金额过大'),
    meaning: msg(
      "Refunds cannot come to more than was paid or, where no payment is on record, than the order's total.",
      '退款总额不能超过已付金额；若没有付款记录，则不能超过订单总额。',
    ),
    detail: (amounts: { refundable: string } | { refunded: string; limit: string }) =>
      'refundable' in amounts
        ? msg(`Only ${amounts.refundable} can still be refunded.`, `最多还可退款 ${amounts.refundable}。`)
        : msg(
            `${amounts.refunded} has been refunded, and this change would allow only ${amounts.limit}. If a refund was a mistake, void it first.`,
            `已退款 ${amounts.refunded}，而此更改后最多只能退款 ${amounts.limit}。如有误录的退款，请先将其作废。`,
          ),
  },
  PAYMENT_NOT_FOUND: {
    number: 500003,
    status: 404,
    title: msg('Payment not found', '付款记录不存在'),
    meaning: msg('The order has no payment or refund with this ID.', '订单中没有此 ID 的付款或退款记录。'),
    detail: (id: string) => msg(`There is no payment ${id}.`, `付款记录 ${id} 不存在。`),
  },
  PAYMENT_CURRENCY_FIXED: {
    number: 500004,
    status: 422,
    title: msg('Currency cannot change', '无法更改货币'),
    meaning: msg(
      'Once money is on record, an order keeps its currency.',
      '已有收付款记录的订单不能更改货币。',
    ),
    detail: (currency: string) =>
      msg(`Money in ${currency} is on record.`, `已有 ${currency} 的收付款记录。`),
  },
  CREDIT_TOO_LARGE: {
    number: 500005,
    status: 422,
    title: msg('Credit too large', '减免金额过大'),
    meaning: msg(
      'A credit cannot exceed what is owed: the total, less cancelled units and earlier credits.',
      '减免金额不能超过应付金额，即订单总额减去已取消的商品和此前的减免。',
    ),
    detail: (owed: string) => msg(`Only ${owed} can still be credited.`, `最多还可减免 ${owed}。`),
  },
  PAYMENT_ALREADY_VOIDED: {
    number: 500006,
    status: 422,
    title: msg('Payment already voided', '记录已作废'),
    meaning: msg(
      'The payment or refund was voided before, and nothing changed now.',
      '该付款或退款此前已作废，本次未做任何更改。',
    ),
    detail: () => msg('This record is voided already.', '该记录已作废。'),
  },
})
