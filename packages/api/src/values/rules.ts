import { type Phrase, phrase } from '../language.ts'

/** The messages of our own validation rules. A schema carries the English one, which finds the others. */
const RULES = {
  nul: phrase('Text cannot contain a NUL character.', '文本不能包含 NUL 字符。'),
  surrogate: phrase('Text must be well-formed Unicode.', '文本必须是有效的 Unicode。'),
  blank: phrase('Cannot be empty.', '不能为空。'),
  code: phrase('Use 1 to 50 letters, digits, "_" or "-".', '请使用 1 到 50 个字母、数字、“_”或“-”。'),
  skuId: phrase(
    'A SKU cannot be "." or "..", start or end with a space, or hold a control character.',
    'SKU 不能是“.”或“..”，不能以空格开头或结尾，也不能包含控制字符。',
  ),
  amount: phrase(
    'Give an amount of zero or more, such as "19.99", with up to 11 digits before the point and 4 after it.',
    '请输入不小于零的金额，例如“19.99”，小数点前最多 11 位，小数点后最多 4 位。',
  ),
  total: phrase('Give an amount of zero or more, such as "199.98".', '请输入不小于零的金额，例如“199.98”。'),
  currency: phrase('Use an ISO 4217 currency code, such as "USD".', '请使用 ISO 4217 货币代码，例如“USD”。'),
  country: phrase('Use an ISO 3166 country code, such as "US".', '请使用 ISO 3166 国家代码，例如“US”。'),
  email: phrase('Give an email address.', '请输入电子邮件地址。'),
  time: phrase(
    'Give a time with its offset, such as "2026-01-31T09:30:00Z", in the years 1900 to 9999.',
    '请输入带时区偏移的时间，例如“2026-01-31T09:30:00Z”，年份须在 1900 到 9999 之间。',
  ),
  dayOrTime: phrase(
    'Give a day such as "2026-01-31" or a time such as "2026-01-31T09:30:00Z", in the years 1900 to 9999.',
    '请输入日期（如“2026-01-31”）或时间（如“2026-01-31T09:30:00Z”），年份须在 1900 到 9999 之间。',
  ),
  timeZone: phrase(
    'Use an IANA time zone, such as "Europe/London".',
    '请使用 IANA 时区，例如“Asia/Shanghai”。',
  ),
  notZero: phrase('Cannot be zero.', '不能为零。'),
  repeatedSku: phrase('This SKU is listed twice.', '此 SKU 重复出现。'),
  rate: phrase(
    'Give calls and a time of up to a day, such as "100/60s", or "none".',
    '请输入次数和不超过一天的时长，例如“100/60s”，或输入“none”。',
  ),
  addressRange: phrase(
    'Give an address or a range, such as "203.0.113.0/24" or "2001:db8::/32".',
    '请输入地址或网段，例如“203.0.113.0/24”或“2001:db8::/32”。',
  ),
  json: phrase('Give a JSON object.', '请输入 JSON 对象。'),
}

export function rule(name: keyof typeof RULES): { error: string } {
  return { error: RULES[name].en }
}

const BY_ENGLISH = new Map(Object.values(RULES).map((message) => [message.en, message]))

export function translateRule(english: string): Phrase | undefined {
  return BY_ENGLISH.get(english)
}
