import { subscribeTo } from '../../platform/events.ts'
import { orderErased } from '../orders/index.ts'
import { taskEnded } from '../tasks/index.ts'
import { closeExport } from './close.ts'
import { eraseInExports } from './erase.ts'

export const exportSubscriptions = [
  subscribeTo(taskEnded, ({ db }, task) => (task.type === 'EXPORT' ? closeExport(db, task) : undefined)),
  subscribeTo(orderErased, eraseInExports),
]
