'use client'

import type { ReactNode } from 'react'
import { RequireSession } from '@/session/caller.tsx'
import classes from './print.module.css'

/** Without the console's navigation, so that the screen shows what the printer gets. */
export function PrintLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <RequireSession>
      <main className={classes.preview}>{children}</main>
    </RequireSession>
  )
}
