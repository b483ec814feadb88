import { getCountryCodes } from '@waybill/domain'
import { msg } from '@waybill/i18n'
import { z } from 'zod'
import { customMessage } from './custom-message.ts'

const HAS_NUL = customMessage(msg('Text cannot contain a NUL character.', '文本不能包含 NUL 字符。'))

const MALFORMED_UNICODE = customMessage(
  msg('Text must be well-formed Unicode.', '文本必须是有效的 Unicode。'),
)

export const BLANK = customMessage(msg('Cannot be empty.', '不能为空。'))

const INVALID_CODE = customMessage(
  msg('Use 1 to 50 letters, digits, "_" or "-".', '请使用 1 到 50 个字母、数字、“_”或“-”。'),
)

const INVALID_EMAIL = customMessage(msg('Give an email address.', '请输入电子邮件地址。'))

const INVALID_COUNTRY = customMessage(
  msg('Use an ISO 3166 country code, such as "US".', '请使用 ISO 3166 国家代码，例如“US”。'),
)

const LONE_SURROGATE = /\p{Surrogate}/u

/** Text that PostgreSQL stores exactly as it was given. */
export function text(max: number): z.ZodString {
  return z
    .string()
    .max(max)
    .refine((value) => !value.includes('\0'), HAS_NUL)
    .refine((value) => !LONE_SURROGATE.test(value), MALFORMED_UNICODE)
}

export function nonBlankText(max: number): z.ZodString {
  return text(max).regex(/\S/, BLANK)
}

/**
 * An ID in a path. A malformed one is that resource's 404 rather than a 400, so anything passes. Characters that
 * PostgreSQL rejects are replaced by one that no ID contains.
 */
export const pathId = z.string().overwrite((value) => value.replace(/[\0\p{Surrogate}]/gu, '\x1a'))

export const code = z.string().regex(/^[\w-]{1,50}$/, INVALID_CODE)

export const email = text(254).regex(/^[^\s@]+@[^\s@]+$/, INVALID_EMAIL)

export const country = z.string().refine((value) => getCountryCodes().has(value), INVALID_COUNTRY)

/** A list, which may also be given as one value or as comma-separated values. */
export function oneOrMore<const Values extends readonly string[]>(
  values: Values,
): z.ZodType<Values[number][], Values[number] | Values[number][]> {
  return z.preprocess(
    (given: Values[number] | Values[number][]) => (typeof given === 'string' ? given.split(',') : given),
    z.array(z.enum(values)).min(1).max(50),
  )
}

export const channelDocs = { description: 'Where it was sold. Kept in upper case.', examples: ['AMAZON'] }

export const channel = code.toUpperCase().meta(channelDocs)
