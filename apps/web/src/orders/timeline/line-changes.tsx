import { Spoiler, Text } from '@mantine/core'
import type { OrderEvent } from '@waybill/api/schemas'
import { useLocale, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { formatMoney } from '@/i18n/money.ts'

type LineChange = NonNullable<OrderEvent['data']['lines']>[number]

/** An edit's lines, before and after. */
export function LineChanges({ changes }: { changes: LineChange[] }): ReactNode {
  const t = useTranslations()
  const locale = useLocale()

  function formatLine(line: LineChange['before']): string {
    if (!line) return ''
    return `${line.quantity} × ${line.skuId ?? t('order.noSku')} · ${formatMoney(line.unitPrice, line.currency, locale)}`
  }

  return (
    <Spoiler
      maxHeight={120}
      showLabel={t('timeline.lines.showAll', { count: changes.length })}
      hideLabel={t('timeline.lines.showFewer')}
      styles={{ control: { fontSize: 'var(--mantine-font-size-xs)' } }}
    >
      {changes.map(({ before, after }, index) => (
        <Text key={index} style={{ overflowWrap: 'anywhere' }}>
          {t(`timeline.lines.${before ? (after ? 'changed' : 'removed') : 'added'}`, {
            before: formatLine(before),
            after: formatLine(after),
          })}
        </Text>
      ))}
    </Spoiler>
  )
}
