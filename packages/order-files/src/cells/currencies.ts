const DOLLARS = ['USD', 'CAD', 'AUD', 'NZD', 'SGD', 'HKD', 'TWD', 'MXN', 'ARS', 'CLP', 'COP', 'BRL']

/** The currencies that each sign can mean, in upper case and without spaces or points. */
const SIGNS: Record<string, string[]> = {
  $: DOLLARS,
  US$: ['USD'],
  C$: ['CAD'],
  CA$: ['CAD'],
  CDN$: ['CAD'],
  A$: ['AUD'],
  AU$: ['AUD'],
  NZ$: ['NZD'],
  S$: ['SGD'],
  HK$: ['HKD'],
  NT$: ['TWD'],
  MX$: ['MXN'],
  R$: ['BRL'],
  '£': ['GBP'],
  '€': ['EUR'],
  '¥': ['CNY', 'JPY'],
  'CN¥': ['CNY'],
  'JP¥': ['JPY'],
  RMB: ['CNY'],
  元: ['CNY', 'TWD'],
  円: ['JPY'],
  '₹': ['INR'],
  '₩': ['KRW'],
  '₺': ['TRY'],
  ZŁ: ['PLN'],
  KČ: ['CZK'],
  KR: ['SEK', 'NOK', 'DKK', 'ISK'],
}

const CODES = new Set(Intl.supportedValuesOf('currency'))

/** Every currency that a sign or an ISO 4217 code can mean; none when the text is neither. */
export function currenciesOf(sign: string): readonly string[] {
  const plain = sign.normalize('NFKC').toUpperCase().replace(/[\s.]/g, '')
  return CODES.has(plain) ? [plain] : (SIGNS[plain] ?? [])
}

/** Parts `AU $12.00` or `-69,99 €` into the number and its sign. Text with any other words stays whole. */
export function splitAmount(text: string): { figure: string; sign: string } {
  if (/^[-\d.,]*$/.test(text)) return { figure: text, sign: '' }
  // A Chinese keyboard types wide digits, and accountants write a negative amount in brackets.
  const signed = text.normalize('NFKC').replace(/^\((.+)\)$/, '-$1')
  const [, minus = '', before = '', figure = '', after = ''] =
    /^([-+−]?)([\p{L}\p{Sc}][\p{L}\p{Sc} ]{0,5})?\s*([-−]?[\d.,][\d.,'’\s]{0,40}?)\s*([\p{L}\p{Sc}]{1,4}\.?)?$/u.exec(
      signed,
    ) ?? []
  const signs = [before.trim(), after].filter(Boolean)
  const [sign = ''] = signs.slice(-1)
  const known = signs.every((each) => currenciesOf(sign).some((code) => currenciesOf(each).includes(code)))
  return figure && known ? { figure: minus + figure, sign } : { figure: text, sign: '' }
}
