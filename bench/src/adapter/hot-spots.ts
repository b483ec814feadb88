import type { Profiler } from 'node:inspector'
import { basename } from 'node:path'
import { formatTable } from '../table.ts'

/** Lists the functions with the most self time in a CPU profile. */
export function formatHotSpots(profile: Profiler.Profile, limit = 30): string {
  const hits = new Map<string, number>()
  let total = 0
  for (const { callFrame, hitCount = 0 } of profile.nodes) {
    if (callFrame.functionName === '(idle)') continue
    const location = callFrame.url && ` ${basename(callFrame.url)}:${callFrame.lineNumber + 1}`
    const name = (callFrame.functionName || '(anonymous)') + location
    hits.set(name, (hits.get(name) ?? 0) + hitCount)
    total += hitCount
  }
  const hottest = [...hits].sort(([, a], [, b]) => b - a).slice(0, limit)
  return formatTable(
    ['function', 'self time'],
    hottest.map(([name, count]) => [name, `${((count / total) * 100).toFixed(1)}%`]),
  )
}
