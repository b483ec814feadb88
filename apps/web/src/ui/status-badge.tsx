import type { ReactNode } from 'react'
import classes from './status-badge.module.css'

export type Tone = 'neutral' | 'pending' | 'info' | 'success' | 'warning' | 'danger'

export function StatusBadge({ tone, children }: { tone: Tone; children: string }): ReactNode {
  return (
    <span className={classes.badge} data-tone={tone}>
      {children}
    </span>
  )
}
