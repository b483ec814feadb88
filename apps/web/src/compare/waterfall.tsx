import { Skeleton, Text } from '@mantine/core'
import {
  countBytes,
  countSequentialRoundTrips,
  type Run,
  type Scenario,
  getStyle,
  STYLES,
  type Variant,
} from '@waybill/scenarios'
import { useTranslations } from 'next-intl'
import type { CSSProperties, ReactNode } from 'react'
import { ErrorAlert } from '@/ui/error-alert.tsx'
import { StatusBadge } from '@/ui/status-badge.tsx'
import { RequestBars } from './request-bars.tsx'
import { STYLE_NAMES, StyleName } from './style-name.tsx'
import { useUnitFormatters } from './use-unit-formatters.ts'
import { computeTicks } from './waterfall-layout.ts'
import classes from './waterfall.module.css'

/** Every variant on one axis of time. */
export function Waterfall({ scenario, runs }: { scenario: Scenario; runs: Run[] }): ReactNode {
  const t = useTranslations('compare')
  const { time } = useUnitFormatters()
  const ticks = computeTicks(Math.max(0, ...runs.map(({ duration }) => duration)))
  const end = ticks.at(-1) ?? 1
  const unsupported = STYLES.filter(
    (style) => !scenario.variants.some((variant) => getStyle(variant) === style),
  )

  return (
    <div style={{ '--steps': ticks.length - 1 } as CSSProperties}>
      <div className={classes.header} aria-hidden>
        <div className={classes.axis}>
          {runs.length > 0 && ticks.slice(0, -1).map((tick) => <span key={tick}>{time(tick)}</span>)}
        </div>
        <div className={classes.metrics}>
          <span>{t('roundTrips')}</span>
          <span>{t('inSequence')}</span>
          <span>{t('bytes')}</span>
          <span>{t(scenario.runInBackground ? 'detectedIn' : 'time')}</span>
        </div>
      </div>
      {scenario.variants.map((variant) => (
        <Row
          key={variant.name}
          variant={variant}
          run={runs.find((run) => run.variant === variant)}
          end={end}
        />
      ))}
      {unsupported.map((style) => (
        <div key={style} role="group" aria-label={STYLE_NAMES[style]} className={classes.row}>
          <div className={classes.name}>
            <StyleName style={style} />
          </div>
          <Text c="dimmed" className={classes.unsupported}>
            {t('unsupported', { style: STYLE_NAMES[style] })}
          </Text>
        </div>
      ))}
    </div>
  )
}

function Row({ variant, run, end }: { variant: Variant; run: Run | undefined; end: number }): ReactNode {
  const t = useTranslations()
  const style = getStyle(variant)
  const variantLabel = t(variant.isSubstitute ? 'compare.readOnly' : `compare.variants.${variant.name}`)
  const ordersCreated = run?.observations.ordersCreated
  return (
    <div
      role="group"
      aria-label={`${STYLE_NAMES[style]}, ${variantLabel}`}
      className={classes.row}
      data-style={style}
    >
      <div className={classes.name}>
        <StyleName style={style} />
        <Text span size="xs" c="dimmed">
          {variantLabel}
        </Text>
        {ordersCreated !== undefined && (
          <StatusBadge tone={ordersCreated === 1 ? 'success' : 'danger'}>
            {t('compare.ordersCreated', { count: ordersCreated })}
          </StatusBadge>
        )}
      </div>
      {run ? (
        <>
          <RequestBars run={run} end={end} />
          <Totals run={run} />
        </>
      ) : (
        <Skeleton role="status" aria-label={t('states.loading')} height={20} className={classes.skeleton} />
      )}
      {run?.failure !== undefined && (
        <div className={classes.error}>
          <ErrorAlert>{t('compare.failed', { reason: run.failure })}</ErrorAlert>
        </div>
      )}
    </div>
  )
}

function Totals({ run: { exchanges, duration, observations } }: { run: Run }): ReactNode {
  const t = useTranslations('compare')
  const { bytes, time } = useUnitFormatters()
  const metrics = [
    [t('roundTrips'), exchanges.length],
    [t('inSequence'), countSequentialRoundTrips(exchanges)],
    [t('bytes'), bytes(exchanges.reduce((sum, exchange) => sum + countBytes(exchange), 0))],
    observations.changedAt === undefined
      ? [t('time'), time(duration)]
      : [t('detectedIn'), time(Math.max(0, duration - observations.changedAt))],
  ]
  return (
    <dl className={classes.metrics}>
      {metrics.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  )
}
