import { type Messages, useTranslations } from 'next-intl'

/** Formats order field names as a list of their form labels. */
export function useFieldListFormatter(): (fields: string[]) => string {
  const t = useTranslations('orders.fields')
  return (fields) =>
    (fields as (keyof Messages['orders']['fields'])[])
      .map((field) => (t.has(field) ? t(field) : field))
      .join(', ')
}
