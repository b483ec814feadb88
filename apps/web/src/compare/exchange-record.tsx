import { Checkbox, Text } from '@mantine/core'
import { bytesOf, type Exchange, requestHead, responseHead } from '@waybill/scenarios'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { StatusBadge, type Tone } from '@/ui/status-badge.tsx'
import classes from './compare.module.css'
import { Fold } from './fold.tsx'
import { subjectOf } from './layout.ts'
import { Source } from './source.tsx'
import { useAmounts } from './use-amounts.ts'

function toneOf(status: number): Tone {
  if (status >= 400) return 'bad'
  return status >= 300 ? 'active' : 'good'
}

/** A stream's text is not one JSON value, and stays as it is. */
function indented(body: string): string {
  try {
    return JSON.stringify(JSON.parse(body), null, 2)
  } catch {
    return body
  }
}

export function ExchangeRecord({ exchange }: { exchange: Exchange }): ReactNode {
  const t = useTranslations('compare')
  const { bytes } = useAmounts()
  const [indents, setIndents] = useState(false)
  const { method, target, request, response, isLost } = exchange
  const message = (head: string, body: string): string =>
    body ? `${head}\n\n${indents ? indented(body) : body}` : head

  const summary = (
    <>
      <code>
        <b>{method}</b> {subjectOf(exchange)}
      </code>
      {response && !isLost ? (
        <StatusBadge tone={toneOf(response.status)}>{String(response.status)}</StatusBadge>
      ) : (
        <StatusBadge tone="warning">{t('lost')}</StatusBadge>
      )}
      <small>{bytes(bytesOf(exchange))}</small>
    </>
  )
  return (
    <Fold summary={summary} title={`${method} ${target}`}>
      <Source label={t('request')} language="http">
        {message(requestHead(exchange), request.body)}
      </Source>
      {response && (
        <Source label={t('response')} language="http">
          {message(responseHead(exchange), response.body)}
        </Source>
      )}
      <div className={classes.recordFoot}>
        {response && isLost && (
          <Text size="xs" c="dimmed">
            {t('lostNote')}
          </Text>
        )}
        <Checkbox
          size="xs"
          label={t('indent')}
          checked={indents}
          onChange={({ currentTarget }) => setIndents(currentTarget.checked)}
        />
      </div>
    </Fold>
  )
}
