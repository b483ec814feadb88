import { msg } from '@waybill/i18n'
import { currenciesOf } from '../cells/currencies.ts'
import { FileError } from '../errors.ts'
import type { Mapping } from '../options.ts'
import { quoted } from '../quote.ts'

/** Field → position in a row. */
export type Columns = Partial<Record<string, number>>

export interface TableShape<Field extends string = string> {
  /** The headers that mean each field, best first, in any case and spacing. */
  headers: Partial<Record<Field, readonly string[]>>
  /** A list stands for any one of its fields. */
  required: readonly (Field | readonly Field[])[]
  /** Where all these fields are found, the file has this shape. Without it, the shape fits any table. */
  signature?: readonly Field[]
  /** With tabs, its files have no quoting: `"` is an ordinary character. */
  unquoted?: boolean
}

const LABELS: Partial<Record<string, [string, string]>> = {
  externalId: ['order number', '订单号'],
  skuId: ['SKU', 'SKU'],
  quantity: ['quantity', '数量'],
  unitPrice: ['unit price', '单价'],
  onHand: ['quantity', '数量'],
}

/** The currency in a header such as "Price (EUR)" or "Price £", or nothing. */
export function signInHeader(header: string): string {
  const [, bracketed, bare] = /[([]([^()[\]]{1,4})[)\]]$|[ _](\p{Sc}|[A-Z]{3})$/u.exec(header) ?? []
  const sign = bracketed ?? bare ?? ''
  return currenciesOf(sign).length > 0 ? sign : ''
}

function plain(header: string): string {
  const sign = signInHeader(header)
  const name = sign ? header.slice(0, header.lastIndexOf(sign)) : header
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
}

export function missingIn(columns: Columns, { required }: TableShape): string[] {
  return required
    .map((each) => (typeof each === 'string' ? [each] : each))
    .filter((fields) => fields.every((field) => columns[field] === undefined))
    .flatMap((fields) => fields.slice(0, 1))
}

/** The columns that a row would name if it were the header. Mapping a field to "" leaves it unread. */
export function columnsIn(header: readonly string[], shape: TableShape, mapping: Mapping = {}): Columns {
  const names = header.map(plain)
  const fields = Object.keys(shape.headers)
  const columns: Columns = {}

  for (const field of fields) {
    const wanted = mapping[field]?.trim()
    if (!wanted) continue
    const index = header.includes(wanted) ? header.indexOf(wanted) : names.indexOf(plain(wanted) || wanted)
    if (index >= 0) columns[field] = index
  }

  const mapped = Object.values(columns)
  for (const field of fields.filter((each) => mapping[each] === undefined)) {
    const index = shape.headers[field]
      ?.map((name) => names.indexOf(plain(name)))
      .find((found) => found >= 0 && !mapped.includes(found))
    if (index !== undefined) columns[field] = index
  }
  return columns
}

/** Refuses a header that lacks a column, or in which one could be either of two. */
export function requireColumns(
  header: readonly string[],
  columns: Columns,
  shape: TableShape,
  mapping: Mapping = {},
): void {
  const fields = Object.keys(shape.headers)
  const found = header.filter(Boolean).slice(0, 30).map(quoted).join(', ')
  const refuse = (english: string, chinese: string): never => {
    throw new FileError(msg(english, chinese), 'mapping')
  }

  for (const [field, column = ''] of Object.entries(mapping)) {
    if (!fields.includes(field)) {
      refuse(
        `The mapping names the field ${quoted(field)}, but the fields are: ${fields.join(', ')}.`,
        `mapping 中的字段 ${quoted(field)} 不存在。可用字段：${fields.join('、')}。`,
      )
    }
    if (column !== '' && columns[field] === undefined) {
      refuse(
        `The mapping names the column ${quoted(column)}, but the file has: ${found}.`,
        `mapping 中的列 ${quoted(column)} 不存在。文件中的列为：${found}。`,
      )
    }
  }

  const missing = missingIn(columns, shape)
  if (missing.length > 0) {
    const example = JSON.stringify(Object.fromEntries(missing.map((field) => [field, '…'])))
    const labels = (language: 0 | 1): string[] => missing.map((field) => LABELS[field]?.[language] ?? field)
    refuse(
      `The file has no ${labels(0).join(' or ')} column; its headers are ${found}. Name the column with the option mapping, as in ${example}.`,
      `文件缺少${labels(1).join('、')}列；现有表头为 ${found}。请使用 mapping 选项指定列，例如 ${example}。`,
    )
  }

  for (const [field, index = -1] of Object.entries(columns)) {
    const name = header[index] ?? ''
    const twin = header.find((other, at) => at !== index && other !== '' && plain(other) === plain(name))
    if (twin === name) {
      throw new FileError(
        msg(
          `Two columns are headed ${quoted(name)}. Rename one.`,
          `有两列的表头都是 ${quoted(name)}。请重命名其中一列。`,
        ),
      )
    }
    if (twin !== undefined && mapping[field] === undefined) {
      refuse(
        `Two columns could be ${field}: ${quoted(name)} and ${quoted(twin)}. Name one with the option mapping.`,
        `${quoted(name)} 和 ${quoted(twin)} 两列都可能是 ${field}。请使用 mapping 选项指定其中一列。`,
      )
    }
  }
}
