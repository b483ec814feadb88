import type { ImportResult } from '@waybill/api/schemas'
import type { Task } from '@/api/trpc.ts'

export function getImportResult({ result }: Task): ImportResult | null {
  return result && 'rows' in result ? result : null
}
