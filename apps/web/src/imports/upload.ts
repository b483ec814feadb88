// The import form's values, and their conversion to an upload.
import { importOptions, MAX_UPLOAD_BYTES } from '@waybill/api/schemas'
import { z } from 'zod'
import type { Task } from '@/api/trpc.ts'
import { trimToNull } from '@/forms/parse-input.ts'

export const uploadSchema = importOptions.extend({ file: z.file().max(MAX_UPLOAD_BYTES) })

export type Upload = z.output<typeof uploadSchema>

type NullableOptions<Name extends keyof Upload> = { [Each in Name]: NonNullable<Upload[Each]> | null }

export type ImportDraft = Record<'channel' | 'timeZone' | 'warehouse', string> &
  NullableOptions<'file' | 'currency' | 'dateOrder' | 'decimalMark' | 'encoding' | 'sheet' | 'mapping'> & {
    kind: Task['kind']
    asHistory: boolean
  }

/** The options about which the form may ask, once it has read a file. */
const UNANSWERED = { dateOrder: null, decimalMark: null, encoding: null, asHistory: false }

/** These name parts of one file, and have no field to show them before it is read. */
const NO_LAYOUT = { sheet: null, mapping: null }

/**
 * The draft with another file. What the user has set in the form's fields stays. Answers to questions about the
 * previous file do not, so that they never apply to one that they were not given for.
 */
export function replaceFile(
  draft: ImportDraft,
  file: File | null,
  answers: Partial<ImportDraft>,
): ImportDraft {
  const answered = Object.entries(UNANSWERED).filter(
    ([name]) => answers[name as keyof ImportDraft] === draft[name as keyof ImportDraft],
  )
  return { ...draft, ...NO_LAYOUT, ...Object.fromEntries(answered), file }
}

export function hasAdvancedOptions({ dateOrder, decimalMark, encoding }: ImportDraft): boolean {
  return (dateOrder ?? decimalMark ?? encoding) !== null
}

export function createImportDraft(timeZone: string): ImportDraft {
  return {
    ...UNANSWERED,
    ...NO_LAYOUT,
    file: null,
    kind: 'orders',
    channel: '',
    currency: null,
    timeZone,
    warehouse: 'MAIN',
  }
}

/** Options for the other kind of import are hidden, and are not sent. */
export function toUpload(draft: ImportDraft): z.input<typeof uploadSchema> {
  const { file, kind, decimalMark, encoding, sheet, mapping, warehouse, channel, ...forOrders } = draft
  const options = {
    file,
    kind,
    decimalMark,
    encoding,
    sheet,
    mapping,
    ...(kind === 'stock' ? { warehouse } : { ...forOrders, channel: trimToNull(channel) }),
  }
  // The schema rejects a missing file.
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== null)) as z.input<
    typeof uploadSchema
  >
}

/** Whether the draft is unchanged since it was uploaded. */
export function matchesUpload(draft: ImportDraft, sent: Upload): boolean {
  const { data } = uploadSchema.safeParse(toUpload(draft))
  return data?.file === sent.file && JSON.stringify(data) === JSON.stringify(sent)
}

export function toFormData({ file, ...options }: Upload): FormData {
  const data = new FormData()
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined) data.set(name, typeof value === 'string' ? value : JSON.stringify(value))
  }
  data.set('file', file)
  return data
}
