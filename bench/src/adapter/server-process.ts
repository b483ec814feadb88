import { spawn } from 'node:child_process'
import type { Profiler } from 'node:inspector'
import { join } from 'node:path'
import { OUTPUT_FOLDER } from './build.ts'
import type { Candidate } from './candidates.ts'
import { pinCommand } from './pinning.ts'
import type { Command } from './servers/serve.ts'

export interface ServerProcess {
  candidate: Candidate
  origin: string
  /** User and system time of all its threads so far, in microseconds. */
  getCpuTime(): Promise<number>
  profile(work: () => Promise<unknown>): Promise<Profiler.Profile>
  stop(): void
}

export async function startServer(candidate: Candidate, core?: number): Promise<ServerProcess> {
  const args = [join(OUTPUT_FOLDER, `${candidate.entry}.js`), String(candidate.otherRoutes)]
  const child = spawn(...pinCommand(core, process.execPath, args), {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    // NODE_OPTIONS is cleared so that the server does not inherit a TypeScript loader.
    env: { ...process.env, NODE_ENV: 'production', NODE_OPTIONS: '' },
  })

  function waitForMessage<T>(): Promise<T> {
    return new Promise((resolve, reject) => {
      const fail = (): void => reject(new Error(`The server "${candidate.name}" exited.`))
      child.once('exit', fail).once('message', (message) => {
        child.off('exit', fail)
        resolve(message as T)
      })
    })
  }

  function sendCommand<T>(command: Command): Promise<T> {
    child.send(command)
    return waitForMessage()
  }

  return {
    candidate,
    origin: `http://127.0.0.1:${await waitForMessage<number>()}`,
    getCpuTime: () => sendCommand('cpu'),
    async profile(work) {
      await sendCommand('start-profile')
      await work()
      return sendCommand('stop-profile')
    },
    stop: () => child.kill(),
  }
}
