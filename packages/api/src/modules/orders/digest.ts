import { createHash } from 'node:crypto'

interface DigestedOrder {
  currency: string
  totalAmount: string
  items: readonly { skuId: string | null; quantity: number; lineTotal: string }[]
}

/** Equal for two orders with the same lines and total, in any order of lines. Stored, so it must not change. */
export function calculateDigest({ currency, totalAmount, items }: DigestedOrder): string {
  const lines = items.map(({ skuId, quantity, lineTotal }) => JSON.stringify([skuId, quantity, lineTotal]))
  return createHash('sha256')
    .update([currency, totalAmount, ...lines.sort()].join('\n'))
    .digest('base64url')
    .slice(0, 22)
}
