import { msg } from '@waybill/i18n'
import { defineErrors } from './api-error.ts'

/** Here and not in the orders module, because the replay of any stored response can raise it. */
export const erasureErrors = defineErrors({
  ORDER_ERASED: {
    number: 100007,
    status: 410,
    title: msg('Order erased', '订单已抹除'),
    meaning: msg(
      "The order's personal data was erased, and it cannot be read or changed any more.",
      '订单的个人数据已被抹除，无法再读取或修改。',
    ),
    detail: (id: string) => msg(`The order ${id} was erased.`, `订单 ${id} 已被抹除。`),
  },
})
