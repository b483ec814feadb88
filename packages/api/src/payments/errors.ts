import type { ErrorEntries } from '../errors/entry.ts'
import { phrase } from '../language.ts'

export const paymentErrors = {
  PAYMENT_TOO_LARGE: {
    number: 500001,
    status: 422,
    title: phrase('Payment too large', '付款金额过大'),
    meaning: phrase("Payments cannot come to more than the order's total.", '付款总额不能超过订单总额。'),
    detail: (most: string) => phrase(`Only ${most} is still to be paid.`, `待付金额仅为 ${most}。`),
  },
  REFUND_TOO_LARGE: {
    number: 500002,
    status: 422,
    title: phrase('Refund too large', '退款金额过大'),
    meaning: phrase(
      "Refunds cannot come to more than was paid or, where no payment is on record, than the order's total.",
      '退款总额不能超过已付金额；若没有付款记录，则不能超过订单总额。',
    ),
    detail: (most: string) => phrase(`Only ${most} can still be refunded.`, `最多还可退款 ${most}。`),
  },
  PAYMENT_NOT_FOUND: {
    number: 500003,
    status: 404,
    title: phrase('Payment not found', '付款记录不存在'),
    meaning: phrase('The order has no payment or refund with this ID.', '订单中没有此 ID 的付款或退款记录。'),
    detail: (id: string) => phrase(`There is no payment ${id}.`, `付款记录 ${id} 不存在。`),
  },
  PAYMENT_CURRENCY_FIXED: {
    number: 500004,
    status: 422,
    title: phrase('Currency cannot change', '无法更改货币'),
    meaning: phrase(
      'Once money is on record, an order keeps its currency.',
      '已有收付款记录的订单不能更改货币。',
    ),
    detail: (currency: string) =>
      phrase(`Money in ${currency} is on record.`, `已有 ${currency} 的收付款记录。`),
  },
} satisfies ErrorEntries
