import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import net from 'node:net'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath, pathToFileURL } from 'node:url'
import lockfile from 'proper-lockfile'
import { SetupError } from '../setup-error.ts'
import { buildUrl, getAddressPath, getPasswordPath, prepareCluster } from './cluster.ts'

export interface EmbeddedPostgres {
  url: string
  /** Releases the lease. The last holder waits here until PostgreSQL has stopped. */
  release: () => Promise<void>
}

export interface SupervisorAddress {
  id: string
  port: number
  leasePort: number
}

export function hasEmbeddedPostgres(folder: string): boolean {
  return fs.existsSync(getPasswordPath(folder))
}

/** Takes a lease on the data folder's PostgreSQL, and starts it if no other process has. */
export async function leaseEmbeddedPostgres(folder: string): Promise<EmbeddedPostgres> {
  const dataDir = path.resolve(folder)
  const running = await tryLease(dataDir)
  if (running) return running

  fs.mkdirSync(dataDir, { recursive: true })
  const unlock = await lockfile.lock(dataDir, {
    lockfilePath: path.join(dataDir, 'starting.lock'),
    stale: 20_000,
    retries: { retries: 1200, factor: 1, minTimeout: 100 },
  })
  try {
    return (await tryLease(dataDir)) ?? (await startSupervisor(dataDir))
  } finally {
    await unlock()
  }
}

async function tryLease(dataDir: string): Promise<EmbeddedPostgres | undefined> {
  let socket: net.Socket | undefined
  try {
    const { id, port, leasePort } = JSON.parse(
      fs.readFileSync(getAddressPath(dataDir), 'utf8'),
    ) as SupervisorAddress
    const lease = (socket = net.connect(leasePort, '127.0.0.1'))
    // After a reboot the file is stale, and its port may be another program's.
    const [greeting] = (await once(lease, 'data', { signal: AbortSignal.timeout(3000) })) as [Buffer]
    if (greeting.toString() === id) {
      const closed = new Promise<void>((resolve) => lease.on('error', () => {}).on('close', () => resolve()))
      lease.unref()
      const release = (): Promise<void> => {
        lease.ref().end()
        return closed
      }
      return { url: buildUrl(getPasswordPath(dataDir), port), release }
    }
  } catch {
    // There is no address file, or no supervisor is listening: PostgreSQL has to be started.
  }
  socket?.destroy()
  return undefined
}

async function startSupervisor(dataDir: string): Promise<EmbeddedPostgres> {
  const cluster = await prepareCluster(dataDir)
  fs.rmSync(cluster.addressFile, { force: true })
  const logFile = path.join(dataDir, 'postgres.log')
  const log = fs.openSync(logFile, 'a', 0o600)
  // Detached, so that Ctrl-C reaches Waybill alone and the database outlasts the requests in flight.
  const supervisor = spawn(process.execPath, [...getSupervisorArguments(), JSON.stringify(cluster)], {
    cwd: dataDir,
    detached: true,
    windowsHide: true,
    stdio: ['pipe', log, log],
  })
  fs.closeSync(log)
  try {
    while (supervisor.exitCode === null && supervisor.signalCode === null) {
      const started = await tryLease(dataDir)
      if (started) return started
      await sleep(25)
    }
    throw new SetupError(`The embedded PostgreSQL did not start; its log is ${logFile}.`)
  } finally {
    supervisor.stdin?.destroy()
    supervisor.unref()
  }
}

/** The bundle has supervisor.js beside it; the source has supervisor.ts, which needs a loader. */
function getSupervisorArguments(): string[] {
  const here = fileURLToPath(import.meta.url)
  const supervisor = path.join(path.dirname(here), `supervisor${path.extname(here)}`)
  if (!here.endsWith('.ts')) return [supervisor]
  return ['--import', pathToFileURL(createRequire(here).resolve('tsx')).href, supervisor]
}
