import { Checkbox, Text } from '@mantine/core'
import { countBytes, type Exchange, formatRequestHead, formatResponseHead } from '@waybill/scenarios'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { StatusBadge, type Tone } from '@/ui/status-badge.tsx'
import { CodeBlock } from './code-block.tsx'
import classes from './compare.module.css'
import { LazyCollapsible } from './lazy-collapsible.tsx'
import { useUnitFormatters } from './use-unit-formatters.ts'
import { formatRequestLabel } from './waterfall-layout.ts'

function getStatusTone(status: number): Tone {
  if (status >= 400) return 'danger'
  return status >= 300 ? 'info' : 'success'
}

/** A stream's text is not one JSON value, and stays as it is. */
function indentJson(body: string): string {
  try {
    return JSON.stringify(JSON.parse(body), null, 2)
  } catch {
    return body
  }
}

export function ExchangeDetails({ exchange }: { exchange: Exchange }): ReactNode {
  const t = useTranslations('compare')
  const { bytes } = useUnitFormatters()
  const [isIndented, setIndented] = useState(false)
  const { method, target, request, response, isLost } = exchange
  const formatMessage = (head: string, body: string): string =>
    body ? `${head}\n\n${isIndented ? indentJson(body) : body}` : head

  const summary = (
    <>
      <code>
        <b>{method}</b> {formatRequestLabel(exchange)}
      </code>
      {response && !isLost ? (
        <StatusBadge tone={getStatusTone(response.status)}>{String(response.status)}</StatusBadge>
      ) : (
        <StatusBadge tone="warning">{t('lost')}</StatusBadge>
      )}
      <small>{bytes(countBytes(exchange))}</small>
    </>
  )
  return (
    <LazyCollapsible summary={summary} title={`${method} ${target}`}>
      <CodeBlock label={t('request')} language="http">
        {formatMessage(formatRequestHead(exchange), request.body)}
      </CodeBlock>
      {response && (
        <CodeBlock label={t('response')} language="http">
          {formatMessage(formatResponseHead(exchange), response.body)}
        </CodeBlock>
      )}
      <div className={classes.exchangeFooter}>
        {response && isLost && (
          <Text size="xs" c="dimmed">
            {t('lostNote')}
          </Text>
        )}
        <Checkbox
          size="xs"
          label={t('indent')}
          checked={isIndented}
          onChange={({ currentTarget }) => setIndented(currentTarget.checked)}
        />
      </div>
    </LazyCollapsible>
  )
}
