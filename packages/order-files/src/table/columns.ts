import { msg } from '@waybill/i18n'
import { getPossibleCurrencies } from '../cells/currencies.ts'
import { FileError } from '../errors.ts'
import type { Mapping } from '../options.ts'
import { quote } from '../quote.ts'

/** Field → position in a row. */
export type Columns = Partial<Record<string, number>>

export interface TableSchema<Field extends string = string> {
  /** The accepted headers of each field, in order of preference. Case and spacing are ignored. */
  headers: Partial<Record<Field, readonly string[]>>
  /** A nested list requires any one of its fields. */
  required: readonly (Field | readonly Field[])[]
  /** A file that has all these fields is recognized as this schema. Without a signature, the schema fits any table. */
  signature?: readonly Field[]
  /** Its tab-separated files have no quoting: `"` is an ordinary character. */
  unquoted?: boolean
}

const LABELS: Partial<Record<string, [string, string]>> = {
  externalId: ['order number', '订单号'],
  skuId: ['SKU', 'SKU'],
  quantity: ['quantity', '数量'],
  unitPrice: ['unit price', '单价'],
  onHand: ['quantity', '数量'],
}

/** Returns the currency symbol or code in a header such as "Price (EUR)" or "Price £", or an empty string. */
export function findHeaderCurrencySymbol(header: string): string {
  const [, bracketed, suffix] = /[([]([^()[\]]{1,4})[)\]]$|[ _](\p{Sc}|[A-Z]{3})$/u.exec(header) ?? []
  const symbol = bracketed ?? suffix ?? ''
  return getPossibleCurrencies(symbol).length > 0 ? symbol : ''
}

function normalizeHeader(header: string): string {
  const symbol = findHeaderCurrencySymbol(header)
  const name = symbol ? header.slice(0, header.lastIndexOf(symbol)) : header
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
}

export function findMissingFields(columns: Columns, { required }: TableSchema): string[] {
  return required
    .map((each) => (typeof each === 'string' ? [each] : each))
    .filter((fields) => fields.every((field) => columns[field] === undefined))
    .flatMap((fields) => fields.slice(0, 1))
}

/** Matches the cells of a possible header row to fields. A field that is mapped to "" is not read. */
export function matchColumns(header: readonly string[], schema: TableSchema, mapping: Mapping = {}): Columns {
  const names = header.map(normalizeHeader)
  const fields = Object.keys(schema.headers)
  const columns: Columns = {}

  for (const field of fields) {
    const wanted = mapping[field]?.trim()
    if (!wanted) continue
    const index = header.includes(wanted)
      ? header.indexOf(wanted)
      : names.indexOf(normalizeHeader(wanted) || wanted)
    if (index >= 0) columns[field] = index
  }

  const mapped = Object.values(columns)
  for (const field of fields.filter((each) => mapping[each] === undefined)) {
    const index = schema.headers[field]
      ?.map((name) => names.indexOf(normalizeHeader(name)))
      .find((found) => found >= 0 && !mapped.includes(found))
    if (index !== undefined) columns[field] = index
  }
  return columns
}

/** Throws if a required column is missing, or if two columns match the same field. */
export function requireColumns(
  header: readonly string[],
  columns: Columns,
  schema: TableSchema,
  mapping: Mapping = {},
): void {
  const fields = Object.keys(schema.headers)
  const found = header.filter(Boolean).slice(0, 30).map(quote).join(', ')
  const throwMappingError = (english: string, chinese: string): never => {
    throw new FileError(msg(english, chinese), 'mapping')
  }

  for (const [field, column = ''] of Object.entries(mapping)) {
    if (!fields.includes(field)) {
      throwMappingError(
        `The mapping names the field ${quote(field)}, but the fields are: ${fields.join(', ')}.`,
        `mapping 中的字段 ${quote(field)} 不存在。可用字段：${fields.join('、')}。`,
      )
    }
    if (column !== '' && columns[field] === undefined) {
      throwMappingError(
        `The mapping names the column ${quote(column)}, but the file has: ${found}.`,
        `mapping 中的列 ${quote(column)} 不存在。文件中的列为：${found}。`,
      )
    }
  }

  const missing = findMissingFields(columns, schema)
  if (missing.length > 0) {
    const example = JSON.stringify(Object.fromEntries(missing.map((field) => [field, '…'])))
    const getLabels = (language: 0 | 1): string[] =>
      missing.map((field) => LABELS[field]?.[language] ?? field)
    throwMappingError(
      `The file has no ${getLabels(0).join(' or ')} column; its headers are ${found}. Name the column with the option mapping, as in ${example}.`,
      `文件缺少${getLabels(1).join('、')}列；现有表头为 ${found}。请使用 mapping 选项指定列，例如 ${example}。`,
    )
  }

  for (const [field, index = -1] of Object.entries(columns)) {
    const name = header[index] ?? ''
    const duplicate = header.find(
      (other, at) => at !== index && other !== '' && normalizeHeader(other) === normalizeHeader(name),
    )
    if (duplicate === name) {
      throw new FileError(
        msg(
          `Two columns are headed ${quote(name)}. Rename one.`,
          `有两列的表头都是 ${quote(name)}。请重命名其中一列。`,
        ),
      )
    }
    if (duplicate !== undefined && mapping[field] === undefined) {
      throwMappingError(
        `Two columns could be ${field}: ${quote(name)} and ${quote(duplicate)}. Name one with the option mapping.`,
        `${quote(name)} 和 ${quote(duplicate)} 两列都可能是 ${field}。请使用 mapping 选项指定其中一列。`,
      )
    }
  }
}
