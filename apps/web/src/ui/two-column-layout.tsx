import { Stack } from '@mantine/core'
import type { ReactNode } from 'react'
import classes from './two-column-layout.module.css'

/** A main column and a narrow one, which goes below it on a small screen. `footer` ends the main column, or the page. */
export function TwoColumnLayout({
  sidebar,
  footer,
  children,
}: {
  sidebar: ReactNode
  footer?: ReactNode
  children: ReactNode
}): ReactNode {
  return (
    <div className={classes.layout}>
      <Stack>{children}</Stack>
      <Stack className={classes.sidebar}>{sidebar}</Stack>
      {footer && <Stack>{footer}</Stack>}
    </div>
  )
}
