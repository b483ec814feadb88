import type { Exchange, Run } from '@waybill/scenarios'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { lanesOf, subjectOf } from './layout.ts'
import classes from './waterfall.module.css'

function kindOf({ response, isLost }: Exchange): string | undefined {
  if (isLost || !response) return 'lost'
  if (response.status === 304) return 'unchanged'
  return response.status >= 400 ? 'refused' : undefined
}

/** A bar for each request. The same requests are listed in words under the code, so a screen reader skips this. */
export function Track({ run: { exchanges, findings }, end }: { run: Run; end: number }): ReactNode {
  const t = useTranslations('compare')
  const lanes = lanesOf(exchanges)
  const share = (part: number, whole = end): string => `${(100 * part) / whole}%`
  return (
    <div className={classes.track} aria-hidden>
      {exchanges.map((exchange, index) => {
        const { startedAt, endedAt, response, piecesAt } = exchange
        const kind = kindOf(exchange)
        const status = kind === 'lost' ? t('lost') : response?.status
        return (
          <div
            key={index}
            className={classes.bar}
            data-kind={kind}
            title={`${exchange.method} ${exchange.target}`}
            style={{
              gridRow: (lanes[index] ?? 0) + 1,
              marginLeft: share(startedAt),
              width: share(endedAt - startedAt),
            }}
          >
            <b>{status} </b>
            <span>{subjectOf(exchange)}</span>
            {piecesAt?.map((at, piece) => (
              <i key={piece} style={{ left: share(at - startedAt, endedAt - startedAt) }} />
            ))}
          </div>
        )
      })}
      {findings.changedAt !== undefined && (
        <div className={classes.change} style={{ left: share(findings.changedAt) }} />
      )}
    </div>
  )
}
