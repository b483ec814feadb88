import type { Transaction } from '@waybill/db'

/** The sample data takes about 2 MiB. */
const MOST_BYTES = 32 * 1024 * 1024

export async function isFull(tx: Transaction): Promise<boolean> {
  const [row] = await tx.$queryRaw<{ full: boolean }[]>`
    SELECT sum(pg_total_relation_size(oid)) > ${MOST_BYTES} AS "full"
    FROM pg_class WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r'`
  return row?.full ?? false
}

// The stock gate comes too late for this: by then a change holds the table of idempotency keys, which a renewal empties.
export async function holdOffRenewal(tx: Transaction): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock_shared(1463897420, 7001)`
}

export async function holdOffChanges(tx: Transaction): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(1463897420, 7001)`
}
