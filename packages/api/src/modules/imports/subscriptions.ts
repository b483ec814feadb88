import { subscribeTo } from '../../platform/events.ts'
import { taskEnded } from '../tasks/index.ts'
import { closeImport } from './close.ts'

export const importSubscriptions = [
  subscribeTo(taskEnded, ({ db }, task) => (task.type === 'IMPORT' ? closeImport(db, task) : undefined)),
]
