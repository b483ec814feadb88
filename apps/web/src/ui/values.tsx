// Components that format a single value consistently on every page.
import { Anchor } from '@mantine/core'
import { useFormatter, useLocale } from 'next-intl'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { formatMoney } from '@/i18n/money.ts'
import classes from './values.module.css'

export function Money({ amount, currency }: { amount: string; currency: string }): ReactNode {
  return <span className={classes.numeric}>{formatMoney(amount, currency, useLocale())}</span>
}

export function Quantity({ value, signed = false }: { value: number; signed?: boolean }): ReactNode {
  const text = useFormatter().number(value, { signDisplay: signed ? 'exceptZero' : 'auto' })
  return <span className={classes.numeric}>{text}</span>
}

export function Time({ value }: { value: string }): ReactNode {
  const format = useFormatter()
  const time = new Date(value)
  return (
    <time
      dateTime={value}
      title={format.dateTime(time, { dateStyle: 'full', timeStyle: 'long' })}
      className={classes.time}
    >
      {format.dateTime(time, { dateStyle: 'medium', timeStyle: 'short', hourCycle: 'h23' })}
    </time>
  )
}

/** Text that must not widen its table cell. */
export function TruncatedText({ children }: { children: string }): ReactNode {
  return (
    <span className={classes.truncated} title={children}>
      {children}
    </span>
  )
}

export function EmptyValue(): ReactNode {
  return <span className={classes.empty}>—</span>
}

export function TextLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    // A table holds dozens of these, and prefetching would send a request for each.
    <Anchor component={Link} href={href} prefetch={false} inherit fw={500}>
      {children}
    </Anchor>
  )
}
