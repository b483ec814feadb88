import { fork } from 'node:child_process'
import type { Profiler } from 'node:inspector'
import { join } from 'node:path'
import { OUTPUT_FOLDER } from './build.ts'
import type { Contender } from './contenders.ts'
import type { Command } from './servers/serve.ts'

export interface ServerProcess {
  contender: Contender
  origin: string
  /** User and system time of all its threads so far, in microseconds. */
  cpuTime(): Promise<number>
  profile(work: () => Promise<unknown>): Promise<Profiler.Profile>
  stop(): void
}

export async function startServer(contender: Contender): Promise<ServerProcess> {
  const child = fork(join(OUTPUT_FOLDER, `${contender.entry}.js`), [String(contender.otherRoutes)], {
    // Without this the child would inherit the TypeScript loader.
    execArgv: [],
    env: { ...process.env, NODE_ENV: 'production', NODE_OPTIONS: '' },
  })

  function reply<T>(): Promise<T> {
    return new Promise((resolve, reject) => {
      const fail = (): void => reject(new Error(`The server "${contender.name}" exited.`))
      child.once('exit', fail).once('message', (message) => {
        child.off('exit', fail)
        resolve(message as T)
      })
    })
  }

  function ask<T>(command: Command): Promise<T> {
    child.send(command)
    return reply()
  }

  return {
    contender,
    origin: `http://127.0.0.1:${await reply<number>()}`,
    cpuTime: () => ask('cpu'),
    async profile(work) {
      await ask('start-profile')
      await work()
      return ask('stop-profile')
    },
    stop: () => child.kill(),
  }
}
