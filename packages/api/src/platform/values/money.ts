import { isCurrency } from '@waybill/domain'
import { msg } from '@waybill/i18n'
import { z } from 'zod'
import { customMessage } from './custom-message.ts'

const INVALID_CURRENCY = customMessage(
  msg('Use an ISO 4217 currency code, such as "USD".', '请使用 ISO 4217 货币代码，例如“USD”。'),
)

const INVALID_AMOUNT = customMessage(
  msg(
    'Give an amount of zero or more, such as "19.99", with no comma or currency sign, and up to 11 digits before the point and 4 after it.',
    '请输入不小于零的金额，例如“19.99”：使用半角数字，不带逗号或货币符号，小数点前最多 11 位，小数点后最多 4 位。',
  ),
)

const INVALID_TOTAL = customMessage(
  msg('Give an amount of zero or more, such as "199.98".', '请输入不小于零的金额，例如“199.98”。'),
)

export const MUST_NOT_BE_ZERO = customMessage(msg('Cannot be zero.', '不能为零。'))

export const currency = z
  .string()
  .refine(isCurrency, INVALID_CURRENCY)
  .meta({ examples: ['USD'] })

function decimal(pattern: RegExp, message: { error: string }): z.ZodType<string, string | number> {
  return z
    .union([z.string().max(40), z.number()], message)
    .refine((value) => pattern.test(String(value)), message)
    .transform((value) => String(value).replace(/^0+(?=\d)/, ''))
}

/** Fifteen digits at most, which is what a JSON number carries exactly. */
export const amountInput = decimal(/^\d{1,11}(\.\d{1,4}0*)?$/, INVALID_AMOUNT)

/** Only ever compared with the computed total, so it may be as large as that. */
export const totalInput = decimal(/^\d{1,22}(\.\d+)?$/, INVALID_TOTAL)

export const amount = z.string().meta({ pattern: '^\\d+(\\.\\d+)?$', examples: ['199.98'] })

export const signedAmount = z.string().meta({ pattern: '^-?\\d+(\\.\\d+)?$', examples: ['199.98'] })
