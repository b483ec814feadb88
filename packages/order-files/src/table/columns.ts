import { FileRefusal } from '../file-refusal.ts'
import { phrase, quoted } from '../phrase.ts'

/** The headers that mean each field, best first, in any case and spacing. */
const HEADERS = {
  externalId: [
    'external id',
    'order number',
    'order no',
    'order nr',
    'order id',
    'order ref',
    'order reference',
    'invoice number',
    'invoice no',
    'invoice nr',
    'invoice id',
    'order',
    'invoice',
  ],
  skuId: ['sku id', 'sku', 'stock code', 'item sku', 'product sku', 'product code', 'item code'],
  quantity: ['quantity', 'qty', 'quantity ordered', 'units'],
  unitPrice: ['unit price', 'price per unit', 'price each', 'price'],
  placedAt: ['placed at', 'order date', 'invoice date', 'sale date', 'date', 'created at'],
  name: ['description', 'item name', 'product name', 'item description', 'product', 'title', 'name'],
  currency: ['currency', 'currency code'],
  status: ['status', 'order status'],
  customerId: ['customer id', 'customer number', 'customer no', 'customer'],
  email: ['email', 'customer email', 'email address', 'buyer email'],
  note: ['note', 'notes', 'order note'],
  recipient: ['recipient', 'recipient name', 'ship to name', 'shipping name', 'ship name', 'customer name'],
  phone: ['phone', 'phone number', 'telephone', 'shipping phone'],
  address1: ['address 1', 'address line 1', 'shipping address 1', 'shipping address', 'street', 'address'],
  address2: ['address 2', 'address line 2', 'shipping address 2'],
  city: ['city', 'shipping city', 'town'],
  state: ['state', 'shipping state', 'province', 'county', 'region'],
  zipCode: ['zip code', 'zip', 'postal code', 'post code', 'shipping zip'],
  country: ['country', 'country code', 'shipping country'],
  discountAmount: ['discount amount', 'order discount'],
  shippingAmount: ['shipping amount', 'order shipping', 'shipping cost'],
  taxAmount: ['tax amount', 'order tax'],
  totalAmount: ['total amount', 'order total', 'invoice total', 'grand total', 'total'],
  onHand: ['on hand', 'quantity on hand', 'qty on hand', 'in stock', 'stock', 'count', 'quantity', 'qty'],
  warehouse: ['warehouse', 'warehouse code'],
  location: ['location', 'bin location', 'bin'],
}

export type Field = keyof typeof HEADERS

/** Field → header, for columns whose headers are not recognised. */
export type Mapping = Partial<Record<string, string>>

/** Field → position in a row. */
export type Columns = Partial<Record<Field, number>>

export interface TableShape {
  required: readonly Field[]
  optional: readonly Field[]
}

const LABELS: Partial<Record<Field, [string, string]>> = {
  externalId: ['order number', '订单号'],
  skuId: ['SKU', 'SKU'],
  quantity: ['quantity', '数量'],
  unitPrice: ['unit price', '单价'],
  onHand: ['quantity', '数量'],
}

function plain(header: string): string {
  return header.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
}

/** The columns that a row would name if it were the header. Mapping a field to "" leaves it unread. */
export function columnsIn(header: readonly string[], shape: TableShape, mapping: Mapping = {}): Columns {
  const names = header.map(plain)
  const fields = [...shape.required, ...shape.optional]
  const columns: Columns = {}

  for (const field of fields) {
    const wanted = mapping[field]?.trim()
    if (!wanted) continue
    const index = header.includes(wanted) ? header.indexOf(wanted) : names.indexOf(plain(wanted) || wanted)
    if (index >= 0) columns[field] = index
  }

  const mapped = Object.values(columns)
  for (const field of fields.filter((each) => mapping[each] === undefined)) {
    const index = HEADERS[field]
      .map((name) => names.indexOf(plain(name)))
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
  const fields: readonly string[] = [...shape.required, ...shape.optional]
  const found = header.filter(Boolean).slice(0, 30).map(quoted).join(', ')
  const refuse = (english: string, chinese: string): never => {
    throw new FileRefusal(phrase(english, chinese), 'mapping')
  }

  for (const [field, column = ''] of Object.entries(mapping)) {
    if (!fields.includes(field)) {
      refuse(
        `The mapping names the field ${quoted(field)}, but the fields are: ${fields.join(', ')}.`,
        `mapping 中的字段 ${quoted(field)} 不存在。可用字段：${fields.join('、')}。`,
      )
    }
    if (column !== '' && columns[field as Field] === undefined) {
      refuse(
        `The mapping names the column ${quoted(column)}, but the file has: ${found}.`,
        `mapping 中的列 ${quoted(column)} 不存在。文件中的列为：${found}。`,
      )
    }
  }

  const missing = shape.required.filter((field) => columns[field] === undefined)
  if (missing.length > 0) {
    const example = JSON.stringify(Object.fromEntries(missing.map((field) => [field, '…'])))
    const labels = (language: 0 | 1): string[] => missing.map((field) => LABELS[field]?.[language] ?? field)
    refuse(
      `The file has no ${labels(0).join(' or ')} column; its headers are ${found}. Name the column with the option mapping, as in ${example}.`,
      `文件缺少${labels(1).join('、')}列；现有表头为 ${found}。请使用 mapping 选项指定列，例如 ${example}。`,
    )
  }

  for (const index of Object.values(columns)) {
    const name = header[index] ?? ''
    if (header.some((other, at) => at !== index && other.toLowerCase() === name.toLowerCase())) {
      throw new FileRefusal(
        phrase(
          `Two columns are headed ${quoted(name)}. Rename one.`,
          `有两列的表头都是 ${quoted(name)}。请重命名其中一列。`,
        ),
      )
    }
  }
}
