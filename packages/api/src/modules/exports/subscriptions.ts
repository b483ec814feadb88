import { subscribeTo } from '../../platform/events.ts'
import { taskEnded } from '../tasks/index.ts'

export const exportSubscriptions = [
  subscribeTo(taskEnded, async ({ db }, { id, type, status }) => {
    // A part of an export would pass for the whole.
    if (type === 'EXPORT' && status !== 'SUCCEEDED') await db.taskFile.deleteMany({ where: { taskId: id } })
  }),
]
