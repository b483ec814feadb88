import { readFile, writeFile } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { leaseEmbeddedPostgres } from '@waybill/db'
import pg from 'pg'
import { Agent, type Dispatcher } from 'undici'
import { type Installation, startInstallation } from '../installation.ts'

export interface Task {
  id: string
  status: string
  finishedAt: string | null
  result: { rows: Record<string, number>; orders: Record<string, number>; count: number }
  error: unknown
}

const MAX_TASK_MS = 30 * 60_000

/** A running Waybill, a client of it, and a way into its database for the baselines. */
export class Session {
  readonly #agent = new Agent()

  private constructor(
    readonly installation: Installation,
    readonly authorization: string,
    readonly databaseUrl: string,
    readonly sql: pg.Client,
    readonly close: () => Promise<void>,
  ) {}

  /** Of this checkout's build, unless another is named. */
  static async open(checkout?: string): Promise<Session> {
    const installation = await startInstallation({}, checkout)
    const { authorization } = await installation.newClient()
    const postgres = await leaseEmbeddedPostgres(installation.folder)
    const sql = new pg.Client(postgres.url)
    await sql.connect()
    return new Session(installation, authorization, postgres.url, sql, async () => {
      await sql.end()
      await postgres.release()
      await installation.stop()
    })
  }

  /** Pages are loaded on first use, and count in the memory of a server that staff work on. */
  async openConsole(): Promise<void> {
    const headers = await this.installation.newOwner()
    for (const page of ['/', '/orders', '/stock', '/imports']) {
      const response = await fetch(this.installation.url + page, { headers, redirect: 'error' })
      await response.arrayBuffer()
      if (!response.ok) throw new Error(`The page ${page} got ${response.status}.`)
    }
  }

  /** The response's text. Anything but a success ends the run. */
  async send(method: Dispatcher.HttpMethod, path: string, body?: Uint8Array | object): Promise<string> {
    const isJson = body !== undefined && !(body instanceof Uint8Array)
    const response = await this.#agent.request({
      origin: this.installation.url,
      method,
      path: path.startsWith('/api/') ? path : `/api/v1${path}`,
      headers: {
        authorization: this.authorization,
        'content-type': isJson ? 'application/json' : 'text/csv',
      },
      body: isJson ? JSON.stringify(body) : body,
    })
    const text = await response.body.text()
    if (response.statusCode >= 300) throw new Error(`${method} ${path} got ${response.statusCode}: ${text}`)
    return text
  }

  async read<Body>(path: string): Promise<Body> {
    return JSON.parse(await this.send('GET', path)) as Body
  }

  /** Starts a task and polls it. The polls' times show whether the API keeps responding meanwhile. */
  async runTask(path: string, body: Uint8Array | object): Promise<TaskRun> {
    const status = `/proc/${this.installation.pid}`
    // Linux resets the peak of a process's memory when this is written.
    await writeFile(`${status}/clear_refs`, '5')
    const started = performance.now()
    let task = JSON.parse(await this.send('POST', path, body)) as Task
    const pollsMs: number[] = []
    while (!task.finishedAt && performance.now() - started < MAX_TASK_MS) {
      await sleep(100)
      const asked = performance.now()
      task = await this.read<Task>(`/tasks/${task.id}`)
      pollsMs.push(performance.now() - asked)
    }
    const seconds = (performance.now() - started) / 1000
    if (task.status !== 'SUCCEEDED')
      throw new Error(`A task ended as ${task.status}: ${JSON.stringify(task.error)}`)
    const peakMib = Number(/VmHWM:\s*(\d+)/.exec(await readFile(`${status}/status`, 'utf8'))?.[1]) / 1024
    return { task, seconds, peakMib, pollsMs }
  }

  /** Does now what PostgreSQL would otherwise do in the background, during the next measurement. */
  async runMaintenance(): Promise<void> {
    await this.sql.query('VACUUM (ANALYZE)')
    await this.sql.query('CHECKPOINT')
  }
}

export interface TaskRun {
  task: Task
  seconds: number
  peakMib: number
  pollsMs: number[]
}
