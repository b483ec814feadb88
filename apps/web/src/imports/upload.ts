// An import as it is being filled in, and as it is sent.
import { importOptions, LARGEST_UPLOAD } from '@waybill/api/schemas'
import { z } from 'zod'
import type { Task } from '@/api/trpc.ts'
import { orNull } from '@/forms/typed-text.ts'

export const upload = importOptions.extend({ file: z.file().max(LARGEST_UPLOAD) })

export type Upload = z.output<typeof upload>

type Chosen<Name extends keyof Upload> = { [Each in Name]: NonNullable<Upload[Each]> | null }

export type ImportDraft = Record<'channel' | 'timeZone' | 'warehouse', string> &
  Chosen<'file' | 'currency' | 'dateOrder' | 'decimalMark' | 'encoding' | 'sheet' | 'mapping'> & {
    kind: Task['kind']
    asHistory: boolean
  }

/** What was said about one file must not be applied to the next unseen. */
export const NO_ANSWERS = {
  dateOrder: null,
  decimalMark: null,
  encoding: null,
  sheet: null,
  mapping: null,
  asHistory: false,
}

export function blankImport(timeZone: string): ImportDraft {
  return {
    ...NO_ANSWERS,
    file: null,
    kind: 'orders',
    channel: '',
    currency: null,
    timeZone,
    warehouse: 'MAIN',
  }
}

/** Options of the other kind of file are out of sight, and are not sent. */
export function toUpload(draft: ImportDraft): z.input<typeof upload> {
  const { file, kind, decimalMark, encoding, sheet, mapping, warehouse, channel, ...forOrders } = draft
  const options = {
    file,
    kind,
    decimalMark,
    encoding,
    sheet,
    mapping,
    ...(kind === 'stock' ? { warehouse } : { ...forOrders, channel: orNull(channel) }),
  }
  // The schema refuses a missing file.
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== null)) as z.input<
    typeof upload
  >
}

/** Whether the draft still asks for just what was sent. */
export function isAsSent(draft: ImportDraft, sent: Upload): boolean {
  const { data } = upload.safeParse(toUpload(draft))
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
