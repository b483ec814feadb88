import type { Style } from '@waybill/scenarios'
import type { ReactNode } from 'react'
import classes from './compare.module.css'

export const STYLE_NAMES: Record<Style, string> = { trpc: 'tRPC', rest: 'REST', graphql: 'GraphQL' }

export function StyleName({ style }: { style: Style }): ReactNode {
  return (
    <span className={classes.styleName} data-style={style}>
      {STYLE_NAMES[style]}
    </span>
  )
}
