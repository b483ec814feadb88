// The allowed option values. A browser may import this file, so it imports nothing.

export const FORMAT_NAMES = [
  'table',
  'shopify',
  'amazon',
  'amazon-all-orders',
  'ebay',
  'etsy',
  'waybill',
] as const

export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'gb18030',
  'big5',
  'shift_jis',
  'euc-kr',
  'windows-1250',
  'windows-1251',
  'macintosh',
] as const

export const EXPORT_FORMATS = ['csv', 'xlsx', 'ndjson'] as const

export const MAX_FILE_BYTES = 200 * 1024 * 1024

export type FormatName = (typeof FORMAT_NAMES)[number]
export type Encoding = (typeof ENCODINGS)[number]
export type ExportFormat = (typeof EXPORT_FORMATS)[number]
