import type { Sorting } from '../../platform/lists/schemas.ts'

export const skuSorting: Sorting<'createdAt' | 'name' | 'skuId'> = {
  fields: { createdAt: 'time', name: 'text', skuId: 'text' },
  defaultSort: '-createdAt',
  tieBreaker: 'skuId',
}
