import type { LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'

export const GROUPS = ['pages', 'orders', 'skus'] as const

export interface Destination {
  group: (typeof GROUPS)[number]
  href: string
  icon: LucideIcon
  label: string
  description?: string
  badge?: ReactNode
  /** What was typed is its very code or number. */
  exact?: boolean
}

/** Where Enter leads until the arrow keys choose another. */
export function likeliest(destinations: Destination[]): Destination | undefined {
  return destinations.find(({ exact }) => exact) ?? destinations[0]
}
