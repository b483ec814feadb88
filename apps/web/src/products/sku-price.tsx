import type { ReactNode } from 'react'
import type { Sku } from '@/api/trpc.ts'
import { EmptyValue, Money } from '@/ui/values.tsx'

export function SkuPrice({ sku: { price, currency } }: { sku: Sku }): ReactNode {
  return price && currency ? <Money amount={price} currency={currency} /> : <EmptyValue />
}
