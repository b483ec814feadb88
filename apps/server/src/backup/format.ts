// A backup is gzip around: a line with the format's version; the manifest as JSON; each table's rows; and a line with
// the SHA-256 of all that. The manifest and each table are a section: pieces, each after a line with its length in
// bytes, and then a length of 0.
import { z } from 'zod'

export const MAGIC = 'WAYBILL BACKUP '
export const FORMAT = 1
export const LARGEST_PIECE = 2 ** 20

const name = z.string().min(1)

export const manifest = z.object({
  takenAt: z.iso.datetime(),
  secret: z.string().min(1),
  migrations: z.array(z.object({ name, checksum: z.string() })).min(1),
  tables: z.array(z.object({ name, columns: z.array(name).min(1) })).min(1),
  sequences: z.array(z.object({ name, next: z.string().regex(/^-?\d+$/) })),
  jobs: z.array(z.object({ name, payload: z.unknown(), runAt: z.string() })),
})

export type Manifest = z.output<typeof manifest>
