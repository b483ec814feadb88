// An import as it is being filled in, and as it is sent.
import { importOptions, LARGEST_UPLOAD } from '@waybill/api/schemas'
import { z } from 'zod'
import type { Task } from '@/api/trpc.ts'
import { orNull } from '@/forms/typed-text.ts'

export const upload = importOptions.extend({ file: z.file().max(LARGEST_UPLOAD) })

type Upload = z.input<typeof upload>

/** The columns that a file cannot do without, and so may have to be named. */
export const MAPPED_FIELDS = {
  orders: ['externalId', 'skuId', 'quantity', 'unitPrice'],
  stock: ['skuId', 'onHand'],
} as const

export type ImportDraft = Record<'channel' | 'timeZone' | 'warehouse', string> & {
  file: File | null
  kind: Task['kind']
  currency: string | null
  dateOrder: NonNullable<Upload['dateOrder']> | null
  decimalMark: NonNullable<Upload['decimalMark']> | null
  asHistory: boolean
  mapping: Record<(typeof MAPPED_FIELDS)[Task['kind']][number], string>
}

export function blankImport(timeZone: string): ImportDraft {
  return {
    file: null,
    kind: 'orders',
    channel: 'IMPORT',
    currency: null,
    timeZone,
    dateOrder: null,
    decimalMark: null,
    warehouse: 'MAIN',
    asHistory: false,
    mapping: { externalId: '', skuId: '', quantity: '', unitPrice: '', onHand: '' },
  }
}

/** Options of the other kind of file are out of sight, and are not sent. */
export function toUpload({ file, kind, warehouse, decimalMark, mapping, ...forOrders }: ImportDraft): Upload {
  const named = MAPPED_FIELDS[kind].filter((field) => mapping[field].trim())
  return {
    // The schema refuses a missing file.
    file: file as File,
    kind,
    decimalMark: decimalMark ?? undefined,
    mapping: named.length > 0 ? Object.fromEntries(named.map((field) => [field, mapping[field]])) : undefined,
    ...(kind === 'stock'
      ? { warehouse }
      : {
          ...forOrders,
          channel: orNull(forOrders.channel) ?? undefined,
          currency: forOrders.currency ?? undefined,
          dateOrder: forOrders.dateOrder ?? undefined,
        }),
  }
}

export function toFormData({ file, ...options }: z.output<typeof upload>): FormData {
  const data = new FormData()
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined) data.set(name, typeof value === 'string' ? value : JSON.stringify(value))
  }
  data.set('file', file)
  return data
}
