import type { Exchange, Run } from '@waybill/scenarios'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { assignLanes, formatRequestLabel } from './waterfall-layout.ts'
import classes from './waterfall.module.css'

function getBarKind({ response, isLost }: Exchange): string | undefined {
  if (isLost || !response) return 'lost'
  if (response.status === 304) return 'unchanged'
  return response.status >= 400 ? 'error' : undefined
}

/** A bar for each request. The same requests are listed in words under the code, so a screen reader skips this. */
export function RequestBars({ run: { exchanges, observations }, end }: { run: Run; end: number }): ReactNode {
  const t = useTranslations('compare')
  const lanes = assignLanes(exchanges)
  const toPercent = (part: number, whole = end): string => `${(100 * part) / whole}%`
  return (
    <div className={classes.bars} aria-hidden>
      {exchanges.map((exchange, index) => {
        const { startedAt, endedAt, response, chunksAt } = exchange
        const kind = getBarKind(exchange)
        const status = kind === 'lost' ? t('lost') : response?.status
        return (
          <div
            key={index}
            className={classes.bar}
            data-kind={kind}
            title={`${exchange.method} ${exchange.target}`}
            style={{
              gridRow: (lanes[index] ?? 0) + 1,
              marginLeft: toPercent(startedAt),
              width: toPercent(endedAt - startedAt),
            }}
          >
            <b>{status} </b>
            <span>{formatRequestLabel(exchange)}</span>
            {chunksAt?.map((at, chunkIndex) => (
              <i key={chunkIndex} style={{ left: toPercent(at - startedAt, endedAt - startedAt) }} />
            ))}
          </div>
        )
      })}
      {observations.changedAt !== undefined && (
        <div className={classes.changeMarker} style={{ left: toPercent(observations.changedAt) }} />
      )}
    </div>
  )
}
