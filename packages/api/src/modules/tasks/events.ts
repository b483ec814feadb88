import type { Task as TaskRow } from '@waybill/db'
import { defineEvent } from '../../platform/events.ts'

/** A task has succeeded, failed or been cancelled, at any stage. */
export const taskEnded = defineEvent<TaskRow & { status: FinalStatus }>('task.ended')

/** An erasure has removed a buyer's data from a task, so copies of the task have to go too. */
export const taskRedacted = defineEvent<{ taskId: string }>('task.redacted')

export type FinalStatus = 'SUCCEEDED' | 'FAILED' | 'CANCELLED'
