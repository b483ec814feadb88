import { type Messages, useLocale, useTranslations } from 'next-intl'
import type { FieldDescriber } from '@/forms/use-conflict.ts'
import { formatCountry } from '@/i18n/countries.ts'
import type { DraftLine } from '../form/draft.ts'
import { useFieldListFormatter } from '../use-field-list-formatter.ts'

/** Names the order form's values in a conflict. `lines` are those that the order has had meanwhile. */
export function useOrderFieldDescriber(lines: readonly DraftLine[]): FieldDescriber {
  const t = useTranslations()
  const locale = useLocale()
  const formatFieldList = useFieldListFormatter()

  function formatLine(value: unknown): string {
    const line = value as DraftLine | undefined
    return line ? `${line.quantity} × ${line.unitPrice}` : t('editOrder.noLine')
  }

  return ([name = '', part = '', lineField]) => {
    if (name === 'holdIfShort') return null
    if (name === 'taxIncluded') return { label: t('newOrder.taxIncluded') }
    if (name === 'shippingAddress') {
      const label = t(`address.${part as keyof Messages['address']}`)
      return part === 'country'
        ? { label, format: (code) => formatCountry((code as string | null) ?? '', locale) }
        : { label }
    }
    if (name !== 'items') return { label: formatFieldList([name]) }
    const line = lines.find(({ key }) => key === part)
    const label = line?.skuId || line?.name || part
    if (!lineField) return { label, format: formatLine }
    const isShown = lineField === 'quantity' || lineField === 'unitPrice'
    return isShown ? { label: `${label} · ${formatFieldList([lineField])}` } : null
  }
}
