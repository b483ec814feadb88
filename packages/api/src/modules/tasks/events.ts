import type { Task as TaskRow } from '@waybill/db'
import { defineEvent } from '../../platform/events.ts'

/** A task has succeeded, failed or been cancelled, at any stage. */
export const taskEnded = defineEvent<TaskRow & { status: FinalStatus }>('task.ended')

export type FinalStatus = 'SUCCEEDED' | 'FAILED' | 'CANCELLED'
