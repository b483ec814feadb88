import { execFile, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { Method } from './candidates.ts'
import { pinCommand } from './pinning.ts'
import type { ServerProcess } from './server-process.ts'
import { ORDER_ID, sampleOrder } from './workload.ts'

export interface Sample {
  requestsPerSecond: number
  /** Server CPU time for one request, in microseconds. */
  cpuPerRequest: number
}

export interface Load {
  method: Method
  seconds: number
  connections: number
  /** The core that wrk is pinned to. */
  core: number | undefined
}

export function hasWrk(): boolean {
  return spawnSync('wrk', ['--version']).error === undefined
}

export async function applyLoad(
  server: ServerProcess,
  { method, seconds, connections, core }: Load,
): Promise<Sample> {
  const { protocol, name } = server.candidate
  const request =
    method === 'GET'
      ? [server.origin + protocol.readPath(ORDER_ID)]
      : [server.origin + protocol.createPath, '--', JSON.stringify(sampleOrder)]
  const script = join(import.meta.dirname, 'load.lua')
  const flags = [
    '--threads=1',
    `--connections=${connections}`,
    `--duration=${seconds}s`,
    `--script=${script}`,
  ]

  const cpuBefore = await server.getCpuTime()
  const { stdout } = await promisify(execFile)(...pinCommand(core, 'wrk', [...flags, ...request]))
  const cpu = (await server.getCpuTime()) - cpuBefore

  const { requests, microseconds, failures } = JSON.parse(stdout.slice(stdout.lastIndexOf('{'))) as {
    requests: number
    microseconds: number
    failures: number
  }
  if (failures > 0) throw new Error(`${name} failed ${failures} of ${requests} ${method} requests.`)
  return { requestsPerSecond: (requests / microseconds) * 1e6, cpuPerRequest: cpu / requests }
}
