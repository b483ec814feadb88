import { createHash } from 'node:crypto'
import type { TaskKind, Transaction } from '@waybill/db'
import { type Mapping, originalHeader, type ReadOptions } from '@waybill/order-files'

/** The same for the same headers in any order. */
function digestOf(header: readonly string[]): string {
  const names = originalHeader(header)
    .filter(Boolean)
    .map((name) => name.toLowerCase())
  return createHash('sha256').update(JSON.stringify(names.sort())).digest('base64url')
}

export async function recallMappings(
  tx: Transaction,
  kind: TaskKind,
): Promise<NonNullable<ReadOptions['recall']>> {
  const rows = await tx.importMapping.findMany({ where: { kind } })
  const mappings = new Map(rows.map(({ headerDigest, mapping }) => [headerDigest, mapping as Mapping]))
  return (header) => mappings.get(digestOf(header))
}

export async function rememberMapping(
  tx: Transaction,
  kind: TaskKind,
  header: readonly string[],
  mapping: Mapping,
): Promise<void> {
  const key = { kind, headerDigest: digestOf(header) }
  await tx.importMapping.upsert({
    where: { kind_headerDigest: key },
    create: { ...key, mapping },
    update: { mapping },
  })
}
