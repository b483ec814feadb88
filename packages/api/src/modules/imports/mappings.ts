import { createHash } from 'node:crypto'
import type { Queryable, TaskKind } from '@waybill/db'
import { type Mapping, getOriginalHeader, type ReadOptions } from '@waybill/order-files'

/** The same for the same headers in any order. */
function hashHeader(header: readonly string[]): string {
  const names = getOriginalHeader(header)
    .filter(Boolean)
    .map((name) => name.toLowerCase())
  return createHash('sha256').update(JSON.stringify(names.sort())).digest('base64url')
}

export async function loadSavedMappings(
  db: Queryable,
  kind: TaskKind,
): Promise<NonNullable<ReadOptions['findSavedMapping']>> {
  const rows = await db.importMapping.findMany({ where: { kind } })
  const mappings = new Map(rows.map(({ headerDigest, mapping }) => [headerDigest, mapping as Mapping]))
  return (header) => mappings.get(hashHeader(header))
}

export async function saveMapping(
  db: Queryable,
  kind: TaskKind,
  header: readonly string[],
  mapping: Mapping,
): Promise<void> {
  const key = { kind, headerDigest: hashHeader(header) }
  await db.importMapping.upsert({
    where: { kind_headerDigest: key },
    create: { ...key, mapping },
    update: { mapping },
  })
}
