import { orderStep } from '../orders/inputs.ts'
import { totalInput } from '../values/money.ts'
import { rule } from '../values/rules.ts'
import { text } from '../values/text.ts'
import { aboutPayment } from './schemas.ts'

export const newPayment = orderStep.extend({
  amount: totalInput
    .refine((value) => /[1-9]/.test(value), rule('notZero'))
    .meta({ description: "In the order's currency.", examples: ['199.98'] }),
  reference: text(200).nullish().meta(aboutPayment.reference),
})
