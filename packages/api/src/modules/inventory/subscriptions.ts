import { subscribeTo } from '../../platform/events.ts'
import { recordChange } from '../live-updates/index.ts'
import { stockChanged } from './events.ts'

export const inventorySubscriptions = [
  subscribeTo(stockChanged, (uow, changes) => {
    if (changes.length > 0) recordChange(uow, { stock: changes.map(({ skuId }) => skuId) })
  }),
]
