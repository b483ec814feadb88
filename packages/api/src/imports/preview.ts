import { mask, maskAddress } from '../orders/masking.ts'
import type { ImportPreview } from './preview-schema.ts'

export const SHOWN = 5

export function emptyPreview(): ImportPreview {
  return { columns: [], samples: [], orders: [], counts: [], oldOrders: 0 }
}

/** Which column holds a name cannot be known of a file that was not understood, so every sample is masked. */
export function maskPreview(preview: ImportPreview): ImportPreview {
  return {
    ...preview,
    columns: preview.columns.map((column) => ({
      ...column,
      samples: column.samples.flatMap((text) => mask(text) ?? []),
    })),
    samples: preview.samples.map((sample) => ({ ...sample, text: mask(sample.text) ?? '' })),
    orders: preview.orders.map((order) => ({
      ...order,
      email: mask(order.email),
      shippingAddress: maskAddress(order.shippingAddress),
    })),
  }
}
