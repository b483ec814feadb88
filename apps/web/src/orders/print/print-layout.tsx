'use client'

import type { ReactNode } from 'react'
import { SessionGate } from '@/session/caller.tsx'
import classes from './paper.module.css'

/** Without the console's navigation, so that the screen shows what the printer gets. */
export function PrintLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <SessionGate>
      <main className={classes.desk}>{children}</main>
    </SessionGate>
  )
}
