import type { LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'

export const GROUPS = ['pages', 'orders', 'skus'] as const

export interface SearchResult {
  group: (typeof GROUPS)[number]
  href: string
  icon: LucideIcon
  label: string
  description?: string
  badge?: ReactNode
  /** The search text equals its code or number. */
  exact?: boolean
}

/** The result that Enter opens, unless the arrow keys select another. */
export function findBestMatch(results: SearchResult[]): SearchResult | undefined {
  return results.find(({ exact }) => exact) ?? results[0]
}
