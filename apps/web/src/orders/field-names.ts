import { type Messages, useTranslations } from 'next-intl'

/** Names an order's fields as the forms do. */
export function useFieldNames(): (fields: string[]) => string {
  const t = useTranslations('orders.fields')
  return (fields) =>
    (fields as (keyof Messages['orders']['fields'])[])
      .map((field) => (t.has(field) ? t(field) : field))
      .join(', ')
}
