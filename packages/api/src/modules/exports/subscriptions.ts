import { subscribeTo } from '../../platform/events.ts'
import { taskEnded } from '../tasks/index.ts'

export const exportSubscriptions = [
  subscribeTo(taskEnded, async ({ db }, { id, type, status }) => {
    // A partial export could be mistaken for a complete one.
    if (type === 'EXPORT' && status !== 'SUCCEEDED') await db.taskFile.deleteMany({ where: { taskId: id } })
  }),
]
