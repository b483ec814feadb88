import { spawnSync } from 'node:child_process'

const TASKSET = 'taskset'

export interface Cores {
  server: number
  load: number
}

/** Picks the first and last of a list such as `0-3,6`, which are the least likely to share a physical core. */
export function pickCores(affinityList: string): Cores | undefined {
  const [server, ...others] = (affinityList.match(/\d+/g) ?? []).map(Number)
  const load = others.at(-1)
  return server === undefined || load === undefined ? undefined : { server, load }
}

/** Returns `undefined` without `taskset`, or if this process may use only one core. */
export function findCores(): Cores | undefined {
  const { status, stdout } = spawnSync(TASKSET, ['-cp', String(process.pid)], { encoding: 'utf8' })
  return status === 0 ? pickCores(stdout.slice(stdout.lastIndexOf(':') + 1)) : undefined
}

/** The program and arguments that run a command on one core, or anywhere if no core is given. */
export function pinCommand(
  core: number | undefined,
  program: string,
  args: string[],
): [program: string, args: string[]] {
  return core === undefined ? [program, args] : [TASKSET, ['-c', String(core), program, ...args]]
}
