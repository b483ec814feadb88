import { msg } from '@waybill/i18n'
import { ENCODINGS, FORMAT_NAMES, MAX_FILE_BYTES } from '@waybill/order-files/names'
import { z } from 'zod'
import { customMessage } from '../../platform/values/custom-message.ts'
import { currency } from '../../platform/values/money.ts'
import { channel, text } from '../../platform/values/text.ts'
import { timeZone } from '../../platform/values/time.ts'
import { warehouseCode } from '../inventory/schemas/index.ts'
import { TASK_KINDS } from '../tasks/schemas/index.ts'

const INVALID_JSON = customMessage(msg('Give a JSON object.', '请输入 JSON 对象。'))

export const MAX_UPLOAD_BYTES = MAX_FILE_BYTES

/** A form field or query parameter can carry an object only as JSON text. */
function parseJsonField(value: string | Record<string, string>): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value
  } catch {
    return value
  }
}

export const importOptions = z.strictObject({
  kind: z.enum(TASK_KINDS).default('orders').describe('What the file holds. Each stock row is a count.'),
  format: z.enum(FORMAT_NAMES).optional().describe('How the file is laid out. Detected by default.'),
  encoding: z.enum(ENCODINGS).optional().describe('The encoding of a text file. Detected by default.'),
  sheet: text(100)
    .optional()
    .meta({ description: 'The sheet of a workbook that has several tables.', examples: ['Orders'] }),
  channel: channel
    .optional()
    .describe("The channel of its orders. By default the format's own, such as `SHOPIFY`, or else `IMPORT`."),
  currency: currency.optional().describe('The currency of rows that name none.'),
  timeZone: timeZone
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
    .preprocess(parseJsonField, z.record(text(100), text(500), INVALID_JSON))
    .optional()
    .meta({
      description:
        'Field → header, as JSON, for columns whose headers are not recognised. It is remembered for files with the same headers.',
      examples: [{ quantity: 'Pieces' }],
    }),
  warehouse: warehouseCode.default('MAIN').describe('The warehouse of stock rows that name none.'),
  asHistory: z
    .boolean()
    .default(false)
    .describe('All its new orders are past sales: `SHIPPED`, and touching no stock.'),
  dryRun: z
    .boolean()
    .default(false)
    .describe('Reports what the import would do, with a `preview`, and changes nothing.'),
})

export type ImportOptions = z.output<typeof importOptions>

const upload = importOptions.extend({
  file: z
    .file()
    .max(MAX_UPLOAD_BYTES)
    .describe('CSV or other separated text, xlsx, or an NDJSON export; also gzipped or zipped.'),
})

/** A tRPC client can send a file only in `FormData`, where every other value is text. */
function parseFormData(value: FormData | z.input<typeof upload>): unknown {
  if (!(value instanceof FormData)) return value
  const fields: Record<string, unknown> = Object.fromEntries([...value].filter(([, each]) => each !== ''))
  for (const flag of ['asHistory', 'dryRun']) {
    if (fields[flag] === 'true' || fields[flag] === 'false') fields[flag] = fields[flag] === 'true'
  }
  return fields
}

export const newImport = z.preprocess(parseFormData, upload)
