import { z } from 'zod'
import { channel } from '../orders/inputs.ts'
import { TASK_KINDS } from '../tasks/schemas.ts'
import { currency } from '../values/money.ts'
import { rule } from '../values/rules.ts'
import { text } from '../values/text.ts'
import { warehouseCode } from '../warehouses/schemas.ts'

export const LARGEST_UPLOAD = 200 * 1024 * 1024

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }))
  } catch {
    return false
  }
}

/** A form field or query parameter can carry an object only as JSON text. */
function fromJson(value: string | Record<string, string>): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value
  } catch {
    return value
  }
}

export const importOptions = z.strictObject({
  kind: z.enum(TASK_KINDS).default('orders').describe('What the file holds. Each stock row is a count.'),
  format: z.enum(['table']).optional().describe('How the file is laid out. Detected by default.'),
  channel: channel.default('IMPORT').describe('The channel of its orders.'),
  currency: currency.optional().describe('The currency of rows that name none.'),
  timeZone: z
    .string()
    .refine(isTimeZone, rule('timeZone'))
    .default('UTC')
    .meta({ description: 'The zone of times that have no offset.', examples: ['Europe/London'] }),
  dateOrder: z
    .enum(['DMY', 'MDY'])
    .optional()
    .describe('How to read `03/04/2026`, where the file does not tell.'),
  decimalMark: z
    .enum(['point', 'comma'])
    .optional()
    .describe('How to read `1,234`, where the file does not tell.'),
  mapping: z
    .preprocess(fromJson, z.record(text(100), text(500), rule('json')))
    .optional()
    .meta({
      description: 'Field → header, as JSON, for columns whose headers are not recognised.',
      examples: [{ quantity: 'Pieces' }],
    }),
  warehouse: warehouseCode.default('MAIN').describe('The warehouse of stock rows that name none.'),
  asHistory: z
    .boolean()
    .default(false)
    .describe('All its new orders are past sales: `SHIPPED`, and touching no stock.'),
})

export type ImportOptions = z.output<typeof importOptions>

const upload = importOptions.extend({ file: z.file().max(LARGEST_UPLOAD).describe('The CSV file.') })

/** A tRPC client can send a file only in `FormData`, where every other value is text. */
function fromForm(value: FormData | z.input<typeof upload>): unknown {
  if (!(value instanceof FormData)) return value
  const fields: Record<string, unknown> = Object.fromEntries([...value].filter(([, each]) => each !== ''))
  if (fields.asHistory === 'true' || fields.asHistory === 'false')
    fields.asHistory = fields.asHistory === 'true'
  return fields
}

export const newImport = z.preprocess(fromForm, upload)
