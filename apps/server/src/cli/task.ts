import fs from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Task } from '@waybill/api/schemas'
import { Presets, SingleBar } from 'cli-progress'
import type { Installation } from '../installation.ts'
import { createStderrLog } from '../log.ts'
import { startWorker } from '../worker/worker.ts'
import type { Api } from './api.ts'
import { waitForInterrupt } from './interrupt.ts'
import { CommandError } from './output.ts'

const POLL_MS = 100

/**
 * Runs a worker until the task ends. A running server's worker may take the job instead; the task shows the progress
 * either way.
 */
export function runUntilFinished(api: Api, installation: Installation, { id }: Task): Promise<Task> {
  const worker = startWorker(installation, createStderrLog('warn'))
  return showProgress(api, id).finally(worker.stop)
}

async function showProgress(api: Api, id: string): Promise<Task> {
  // It draws on standard error, and only in a terminal.
  const bar = new SingleBar(
    { format: '{bar} {percentage}%  {value} of {total}', clearOnComplete: true },
    Presets.shades_classic,
  )
  // The task may have ended in the same moment, and then there is nothing to cancel.
  void waitForInterrupt().then(() => api.tasks.cancel({ id }).catch(() => {}))
  try {
    for (let drawn = false; ; await sleep(POLL_MS)) {
      const task = await api.tasks.get({ id })
      if (task.finishedAt) return task
      const { done, total } = task.progress
      if (drawn) bar.update(done)
      else if (total > 0) bar.start(total, done)
      drawn = total > 0
    }
  } finally {
    bar.stop()
  }
}

export async function saveFile(api: Api, { id }: Task, path: string): Promise<void> {
  const { read, size } = await api.tasks.file({ id })
  try {
    await pipeline(read(0, size), fs.createWriteStream(path))
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException
    if (syscall !== 'open' && syscall !== 'write') throw error
    throw new CommandError(`Cannot write ${path}: ${code}.`)
  }
}
