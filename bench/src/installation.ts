import { execFile, spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const THIS_CHECKOUT = fileURLToPath(new URL('../..', import.meta.url))

/** Loaded into the server. It tells its CPU time when asked, and stops it if the benchmark is killed. */
const PROBE = `
  process.on('message', () => process.send(process.cpuUsage()))
  process.on('disconnect', () => process.kill(process.pid))
  process.channel?.unref()`

export interface Installation {
  url: string
  folder: string
  /** The server's. */
  pid: number
  /** Runs the command line against this installation, and gives what it printed. */
  cli: (...args: string[]) => Promise<string>
  /** The headers of a new client with every scope and no rate limit. */
  newClient: () => Promise<{ authorization: string }>
  /** The headers of a new owner who has signed in. */
  newOwner: () => Promise<{ cookie: string }>
  /** User and system time of the server's threads so far, in microseconds. PostgreSQL's is not in it. */
  cpuTime: () => Promise<number>
  /** Stops the server and removes its data. */
  stop: () => Promise<void>
}

/** A checkout's production build, on a free port of loopback and an empty data folder. */
export async function startInstallation(
  settings: Record<string, string> = {},
  checkout = THIS_CHECKOUT,
): Promise<Installation> {
  const program = join(checkout, 'apps/server/dist/waybill.js')
  const folder = await mkdtemp(join(tmpdir(), 'waybill-bench-'))
  // A developer's own settings must not point a benchmark at their real data.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(WAYBILL_.*|DATABASE_URL|REDIS_URL|NODE_OPTIONS)$/.test(name),
  )
  const env = {
    ...Object.fromEntries(inherited),
    NODE_ENV: 'production' as const,
    HOST: '127.0.0.1',
    PORT: '0',
    WAYBILL_DATA_DIR: folder,
    ...settings,
  }
  const probe = `--import=data:text/javascript,${encodeURIComponent(PROBE)}`
  const server = spawn(process.execPath, [probe, program, 'start'], {
    env,
    cwd: folder,
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  })
  const exited = once(server, 'exit')

  async function stop(): Promise<void> {
    server.kill()
    await exited
    await rm(folder, { recursive: true, force: true, maxRetries: 10 })
  }

  const url = await new Promise<string>((resolve, reject) => {
    let output: string | undefined = ''
    // The pipes are drained to the end, or a server that logs would stall.
    for (const stream of [server.stdout, server.stderr]) {
      stream?.setEncoding('utf8').on('data', (text: string) => {
        if (output === undefined) return
        const found = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec((output += text))?.[1]
        if (!found) return
        output = undefined
        resolve(found)
      })
    }
    const fail = (): void => reject(new Error(`Waybill did not start. Has it been built?\n${output}`))
    exited.then(fail, reject)
    setTimeout(fail, 90_000).unref()
  }).catch(async (error: unknown) => {
    await stop()
    throw error
  })

  async function cli(...args: string[]): Promise<string> {
    return (await promisify(execFile)(process.execPath, [program, ...args], { env, cwd: folder })).stdout
  }

  async function newClient(): Promise<{ authorization: string }> {
    const made = await cli(
      'clients',
      'create',
      '--name=Benchmark',
      '--scopes=*',
      '--rate-limit=none',
      '--json',
    )
    return { authorization: `Bearer ${(JSON.parse(made) as { key: string }).key}` }
  }

  async function newOwner(): Promise<{ cookie: string }> {
    const [email, password] = [`${randomUUID()}@example.com`, randomUUID()]
    await cli(
      'users',
      'create',
      '--name=Benchmark',
      '--role=owner',
      `--email=${email}`,
      `--password=${password}`,
    )
    const response = await fetch(`${url}/api/auth/sign-in/email`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', origin: url },
      body: JSON.stringify({ email, password }),
    })
    const cookie = response.headers.getSetCookie()[0]?.split(';')[0]
    if (!cookie) throw new Error(`Signing in got ${response.status}.`)
    return { cookie }
  }

  async function cpuTime(): Promise<number> {
    server.send('cpu')
    const [{ user, system }] = (await once(server, 'message')) as [NodeJS.CpuUsage]
    return user + system
  }

  return { url, folder, pid: server.pid as number, cli, newClient, newOwner, cpuTime, stop }
}

/** For the line that goes with every figure. */
export function hardware(): string {
  const memory = Math.round(totalmem() / 2 ** 30)
  return `${availableParallelism()} cores (${cpus()[0]?.model.trim()}), ${memory} GiB, Node ${process.versions.node}`
}
