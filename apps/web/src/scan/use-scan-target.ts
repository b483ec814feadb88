import { parseAsString, useQueryStates } from 'nuqs'
import { useLastWarehouse } from '@/warehouses/use-last-warehouse.ts'
import type { ScanTarget } from './scan-line.ts'
import type { ScanSession, ScanSessionState } from './scan-session.ts'

/**
 * Where the scanned lines go. Unsaved lines keep the warehouses that they were scanned for. Otherwise the URL decides,
 * and then the user's last choice.
 */
export function useScanTarget(
  session: ScanSession,
  { lines, target, pendingLookups }: ScanSessionState,
  defaultWarehouse: string,
): [ScanTarget, (changes?: Partial<ScanTarget>) => void] {
  const [params, setParams] = useQueryStates({ warehouse: parseAsString, to: parseAsString })
  const [lastWarehouse, remember] = useLastWarehouse()
  const kept = pendingLookups > 0 || lines.some(({ state }) => state !== 'booked') ? target : {}
  const current = {
    warehouse: kept.warehouse ?? params.warehouse ?? lastWarehouse ?? defaultWarehouse,
    to: kept.to ?? params.to ?? target.to ?? '',
    reason: target.reason ?? '',
  }

  /** Called on each scan too, which fixes the target as it is shown. */
  function update(changes: Partial<ScanTarget> = {}): void {
    const next = { ...current, ...changes }
    session.updateTarget({ warehouse: next.warehouse, to: next.to, ...changes })
    remember(next.warehouse)
    if (changes.warehouse ?? changes.to) void setParams({ warehouse: next.warehouse, to: next.to || null })
  }

  return [current, update]
}
