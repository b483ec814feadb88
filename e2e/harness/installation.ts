import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const CLI_PATH = fileURLToPath(new URL('../../apps/server/dist/waybill.js', import.meta.url))

export interface Installation {
  url: string
  setupLink: string
  /** Runs the CLI against this installation, and returns its output. */
  cli: (...args: string[]) => Promise<string>
  stop: () => Promise<void>
}

/** The built product, on a free port and an empty data folder. */
export async function startInstallation(): Promise<Installation> {
  const folder = await mkdtemp(join(tmpdir(), 'waybill-e2e-'))
  // A developer's own settings must not point a test at their real data.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(WAYBILL_.*|DATABASE_URL|REDIS_URL)$/.test(name),
  )
  const env = {
    ...Object.fromEntries(inherited),
    HOST: '127.0.0.1',
    PORT: '0',
    WAYBILL_DATA_DIR: folder,
    // The tests' webhook receivers listen on loopback.
    WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true',
  }
  const server = spawn(process.execPath, [CLI_PATH, 'start'], {
    env,
    cwd: folder,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const exited = once(server, 'exit')

  async function stop(): Promise<void> {
    server.kill()
    setTimeout(() => server.kill('SIGKILL'), 15_000).unref()
    await exited
    await rm(folder, { recursive: true, force: true, maxRetries: 10 })
  }

  let output = ''
  const started = new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        output += text
        const link = /(http:\S+\/setup\?token=[\w-]+)\s/.exec(output)?.[1]
        if (link) resolve(link)
      })
    }
    const fail = (): void => reject(new Error(`Waybill did not start. Has it been built?\n${output}`))
    void exited.then(fail)
    setTimeout(fail, 90_000).unref()
  })
  const setupLink = await started.catch(async (error: unknown) => {
    await stop()
    throw error
  })

  return {
    url: new URL(setupLink).origin,
    setupLink,
    cli: async (...args) =>
      (await promisify(execFile)(process.execPath, [CLI_PATH, ...args], { env, cwd: folder })).stdout,
    stop,
  }
}
