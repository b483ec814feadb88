import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

const BUILT = fileURLToPath(new URL('../../../apps/server/dist/waybill.js', import.meta.url))

/** A folder that is removed after the test. */
export function createTempFolder() {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'waybill-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }))
  return folder
}

/** A process that is ended after the test at the latest. It sees none of the developer's own settings. */
export function launch(command: string, args: string[], env: Record<string, string>, cwd?: string) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(WAYBILL_|DATABASE_URL$|REDIS_URL$|PORT$|HOST$|NODE_ENV$|INIT_CWD$|npm_(?!config_registry))/.test(
        name,
      ),
  )
  const child = spawn(command, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const output = { stdout: '', stderr: '' }
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text))
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text))
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }))

  function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal)
    return ended
  }
  onTestFinished(async () => void (await stop()), 60_000)

  /** The first group of the pattern, once standard output has it. */
  function printed(pattern: RegExp) {
    return new Promise<string>((resolve, reject) => {
      const look = () => pattern.test(output.stdout) && resolve(pattern.exec(output.stdout)![1])
      look()
      child.stdout.on('data', look)
      void ended.then(() =>
        reject(new Error(`It ended without printing ${pattern}:\n${output.stdout}${output.stderr}`)),
      )
    })
  }

  return { ended, stop, printed, output }
}

export const RUNNING = /running at (\S+)\n/

/** Runs the built CLI to its end. */
export const waybill = (args: string[], env: Record<string, string>) =>
  launch(process.execPath, [BUILT, ...args], env).ended

export async function serve(env: Record<string, string>, ...flags: string[]) {
  const server = launch(process.execPath, [BUILT, 'start', ...flags], { PORT: '0', ...env })
  return { ...server, url: await server.printed(RUNNING) }
}

export async function startWorker(env: Record<string, string>) {
  const worker = launch(process.execPath, [BUILT, 'worker'], env)
  await worker.printed(/worker is (running)/)
  return worker
}

export async function createKey(env: Record<string, string>) {
  return JSON.parse(
    (
      await waybill(
        ['clients', 'create', '--name', 'Test', '--scopes', '*', '--rate-limit', 'none', '--json'],
        env,
      )
    ).stdout,
  ).key
}
