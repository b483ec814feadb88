import { mask } from '../../platform/mask.ts'
import { maskAddress } from '../orders/index.ts'
import type { ImportPreview } from './schemas/preview.ts'

export const PREVIEW_SIZE = 5

export function createEmptyPreview(): ImportPreview {
  return { columns: [], samples: [], orders: [], counts: [], oldOrders: 0 }
}

/** In a file that could not be parsed, any column may hold personal data, so every sample is masked. */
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
