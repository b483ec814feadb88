import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'

export type Env = Record<string, string>

export interface CommandResult {
  status: number | null
  stdout: string
  stderr: string
}

export interface Server {
  url: string
  stop: () => Promise<CommandResult>
}

export const CHECKOUT = path.resolve(import.meta.dirname, '../..')

const SETTING = /^(WAYBILL_|(DATABASE_URL|REDIS_URL|PORT|HOST|NODE_ENV)$)/

/** The CLI of a built checkout: this one in tests, and a released one when fixtures are recorded. */
export class Build {
  constructor(
    readonly root: string,
    readonly env: Env = {},
  ) {}

  with(env: Env): Build {
    return new Build(this.root, { ...this.env, ...env })
  }

  run(...args: string[]): Promise<CommandResult> {
    return this.spawn(args).ended
  }

  /** The standard output of a command that has to succeed. */
  async read(...args: string[]): Promise<string> {
    const { status, stdout, stderr } = await this.run(...args)
    if (status !== 0) throw new Error(`waybill ${args.join(' ')} failed:\n${stdout}${stderr}`)
    return stdout
  }

  async createClient(...flags: string[]): Promise<Credentials> {
    const output = await this.read('clients', 'create', '--rate-limit=none', '--json', ...flags)
    const { id, key, signingSecret } = JSON.parse(output) as Record<'id' | 'key' | 'signingSecret', string>
    return { clientId: id, key, signingSecret }
  }

  /** The caller stops the server. */
  start(...flags: string[]): Promise<Server> {
    const env = { PORT: '0', WAYBILL_ADDRESS_RATE_LIMIT: 'none' }
    const { child, output, ended } = this.spawn(['start', ...flags], env)
    const stop = (): Promise<CommandResult> => (child.kill(), ended)
    return new Promise((resolve, reject) => {
      child.stdout.on('data', () => {
        const url = /running at (\S+)\n/.exec(output.stdout)?.[1]
        if (url) resolve({ url, stop })
      })
      void ended.then(({ stdout, stderr }) => reject(new Error(`waybill start ended:\n${stdout}${stderr}`)))
    })
  }

  private spawn(args: string[], defaults: Env = {}): RunningCommand {
    const inherited = Object.entries(process.env).filter(([name]) => !SETTING.test(name))
    const child = spawn(process.execPath, [path.join(this.root, 'apps/server/dist/waybill.js'), ...args], {
      env: { ...Object.fromEntries(inherited), ...defaults, ...this.env },
    })
    const output = { stdout: '', stderr: '' }
    child.stdin.end()
    child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text))
    child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text))
    return { child, output, ended: once(child, 'close').then(() => ({ status: child.exitCode, ...output })) }
  }
}

export interface Credentials {
  clientId: string
  key: string
  signingSecret: string
}

interface RunningCommand {
  child: ChildProcessWithoutNullStreams
  output: Omit<CommandResult, 'status'>
  ended: Promise<CommandResult>
}
