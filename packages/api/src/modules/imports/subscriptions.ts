import { subscribeTo } from '../../platform/events.ts'
import { orderErased } from '../orders/index.ts'
import { taskEnded } from '../tasks/index.ts'
import { closeImport } from './close.ts'
import { eraseInImports } from './erase.ts'

export const importSubscriptions = [
  subscribeTo(taskEnded, ({ db }, task) => (task.type === 'IMPORT' ? closeImport(db, task) : undefined)),
  subscribeTo(orderErased, eraseInImports),
]
