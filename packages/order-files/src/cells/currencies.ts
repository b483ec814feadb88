const DOLLARS = ['USD', 'CAD', 'AUD', 'NZD', 'SGD', 'HKD', 'TWD', 'MXN', 'ARS', 'CLP', 'COP', 'BRL']

/** The currencies that each symbol can mean. Keys are in upper case, without spaces or dots. */
const CURRENCIES_BY_SYMBOL: Record<string, string[]> = {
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

/** The currencies that a symbol or an ISO 4217 code can mean. Empty if the text is neither. */
export function getPossibleCurrencies(symbol: string): readonly string[] {
  const normalized = symbol.normalize('NFKC').toUpperCase().replace(/[\s.]/g, '')
  return CODES.has(normalized) ? [normalized] : (CURRENCIES_BY_SYMBOL[normalized] ?? [])
}

/** Splits `AU $12.00` or `-69,99 €` into its number and currency symbol. Text with other words is returned unsplit. */
export function splitAmount(text: string): { numeral: string; symbol: string } {
  if (/^[-\d.,]*$/.test(text)) return { numeral: text, symbol: '' }
  // Chinese keyboards type full-width digits, and accountants put negative amounts in parentheses.
  const signed = text.normalize('NFKC').replace(/^\((.+)\)$/, '-$1')
  const [, minus = '', before = '', numeral = '', after = ''] =
    /^([-+−]?)([\p{L}\p{Sc}][\p{L}\p{Sc} ]{0,5})?\s*([-−]?[\d.,][\d.,'’\s]{0,40}?)\s*([\p{L}\p{Sc}]{1,4}\.?)?$/u.exec(
      signed,
    ) ?? []
  const symbols = [before.trim(), after].filter(Boolean)
  const [symbol = ''] = symbols.slice(-1)
  const known = symbols.every((each) =>
    getPossibleCurrencies(symbol).some((code) => getPossibleCurrencies(each).includes(code)),
  )
  return numeral && known ? { numeral: minus + numeral, symbol } : { numeral: text, symbol: '' }
}
