// A backup is a gzipped file of: a line with the format version; the manifest as JSON; each table's rows; and a line
// with the SHA-256 of all of that. The manifest and each table form one section: a series of chunks, each preceded by
// a line with its length in bytes, and ended by a length of 0.
import { z } from 'zod'

export const MAGIC = 'WAYBILL BACKUP '
export const FORMAT_VERSION = 1
export const MAX_CHUNK_BYTES = 2 ** 20

const name = z.string().min(1)

export const manifestSchema = z.object({
  takenAt: z.iso.datetime(),
  secret: z.string().min(1),
  migrations: z.array(z.object({ name, checksum: z.string() })).min(1),
  tables: z.array(z.object({ name, columns: z.array(name).min(1) })).min(1),
  sequences: z.array(z.object({ name, next: z.string().regex(/^-?\d+$/) })),
  jobs: z.array(z.object({ name, payload: z.unknown(), runAt: z.string() })),
})

export type Manifest = z.output<typeof manifestSchema>
