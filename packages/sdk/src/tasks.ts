import type { CallOptions } from './options.ts'
import type { Task } from './resources.ts'
import { sleep } from './retries.ts'

export interface WaitOptions extends CallOptions {
  /** Called with the task after each poll. */
  onProgress?: (task: Task) => void
}

/** A task ended without succeeding. */
export class TaskError extends Error {
  override readonly name = 'TaskError'
  readonly task: Task

  constructor(task: Task) {
    super(task.error ? `${task.error.code}: ${task.error.detail}` : `${task.id} is ${task.status}.`)
    this.task = task
  }
}

export async function waitForTask(
  read: () => Promise<Task>,
  { signal, onProgress }: WaitOptions,
): Promise<Task> {
  for (let interval = 100; ; interval = Math.min(interval * 1.5, 2000)) {
    const task = await read()
    onProgress?.(task)
    if (task.status === 'SUCCEEDED') return task
    if (task.finishedAt) throw new TaskError(task)
    await sleep(interval, signal)
  }
}
