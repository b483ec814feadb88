// Brings a checkout into working order. Plain JavaScript with no imports but Node's, since it runs before any install.
import { spawn, spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import net from 'node:net'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

const STAMPS = path.join(root, 'node_modules', '.cache', 'waybill')
const BUILD = ['run', 'build', '--filter=@waybill/server', '--filter=@waybill/web']
const OUTPUTS = [
  'apps/server/dist/waybill.js',
  'apps/web/.next/BUILD_ID',
  'packages/db/src/generated/client.ts',
]

Object.assign(process.env, {
  DO_NOT_TRACK: '1',
  CHECKPOINT_DISABLE: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_TELEMETRY_MESSAGE_DISABLED: '1',
})

// npm hands a SIGTERM to the shell that it runs a script in, and some shells end without passing it on.
const shell = process.ppid
const watch = setInterval(() => {
  if (process.ppid === shell) return
  clearInterval(watch)
  process.kill(process.pid, 'SIGTERM')
}, 200).unref()

/** Progress goes to standard error, which keeps `npm run -s waybill -- … --json` clean. */
function runStep(command, args, options) {
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options })
  if (status !== 0) process.exit(status ?? 1)
}

/** Runs `work` unless it has succeeded before for the same fingerprint. */
function unlessFresh(name, fingerprint, work) {
  const stamp = path.join(STAMPS, name)
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === fingerprint) return
  fs.rmSync(stamp, { force: true })
  work()
  fs.mkdirSync(STAMPS, { recursive: true })
  fs.writeFileSync(stamp, fingerprint)
}

/** The script behind a package's command. */
export function binOf(name, command = name) {
  // Not `resolve`, which fails for a package that does not export its package.json.
  const folder = createRequire(import.meta.url)
    .resolve.paths(name)
    .map((modules) => path.join(modules, name))
    .find((each) => fs.existsSync(path.join(each, 'package.json')))
  if (!folder) throw new Error(`${name} is not installed. Run npm ci.`)
  const { bin } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'))
  return path.join(folder, typeof bin === 'string' ? bin : bin[command])
}

/** `justInstalled` is for npm's own `prepare` step, after which only a global install still lacks the tools. */
export function install({ justInstalled = false } = {}) {
  const [major, minor] = process.versions.node.split('.').map(Number)
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Waybill needs Node.js 20.19 or later, and this is ${process.versions.node}.`)
    process.exit(1)
  }

  const lock = createHash('sha256').update(fs.readFileSync(path.join(root, 'package-lock.json')))
  unlessFresh('installed', lock.digest('hex'), () => {
    if (justInstalled && fs.existsSync(path.join(root, 'node_modules', 'turbo'))) return
    console.error('Installing dependencies…')
    // No dependency needs its install script, and some would download from elsewhere.
    const flags = [
      '--ignore-scripts',
      '--include=dev',
      '--global=false',
      '--location=project',
      '--dry-run=false',
      '--loglevel=error',
    ]
    // `npm ci` would empty node_modules under whatever is running from it.
    const command = fs.existsSync(path.join(root, 'node_modules')) ? ['install', '--no-save'] : ['ci']
    // Relative, because Windows needs a shell to run npm, and the shell would split a path at its spaces.
    runStep('npm', [...command, ...flags, '--prefix=.'], { shell: process.platform === 'win32' })
    linkTurbo()
  })
  if (justInstalled) linkTurbo()
}

/** Makes `npx turbo` run turbo.mjs. Only the environment or a per-user file can switch off turbo's telemetry. */
function linkTurbo() {
  const command = path.join(root, 'node_modules', '.bin', 'turbo')
  // On Windows, npm writes scripts instead of links.
  if (!fs.lstatSync(command, { throwIfNoEntry: false })?.isSymbolicLink()) return
  fs.rmSync(command)
  fs.symlinkSync('../../scripts/turbo.mjs', command)
}

export function turbo(args) {
  runStep(process.execPath, [binOf('turbo'), ...args])
}

/** Runs turbo in the foreground. */
export async function runTurbo(args, options) {
  // `next dev` gets a port of its own behind the server's, so that the URLs are those of `npm start`.
  const probe = net.createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  process.env.WAYBILL_DEV_CONSOLE_PORT ||= String(probe.address().port)
  probe.close()
  await runNode(binOf('turbo'), args, options)
}

/** The tasks that turbo would run, each with the hash of its inputs. Undefined if turbo fails. */
export function planTasks(args) {
  const { status, stdout } = spawnSync(process.execPath, [binOf('turbo'), ...args, '--dry=json'], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  })
  return status === 0 ? JSON.parse(stdout).tasks : undefined
}

/** turbo knows what is stale, but even a cache hit can write the outputs again, under a running server too. */
export function build() {
  const hashes = planTasks(BUILD)
    ?.map(({ hash }) => hash)
    .sort() ?? [Date.now()]
  if (!OUTPUTS.every((output) => fs.existsSync(path.join(root, output))))
    fs.rmSync(path.join(STAMPS, 'built'), { force: true })
  unlessFresh('built', hashes.join(), () => {
    console.error('Building…')
    turbo([...BUILD, '--output-logs=errors-only'])
  })
}

/** Only the Prisma client and the SQL types, which the source imports. */
export function generate() {
  turbo(['run', 'generate', '--output-logs=errors-only'])
}

/** Without the console, which takes much longer. */
export function buildServer() {
  fs.rmSync(path.join(STAMPS, 'built'), { force: true })
  turbo(['run', 'build', '--filter=@waybill/server', '--output-logs=errors-only'])
}

/** Runs a Node script in the foreground, passes signals on to it, and ends this process if it fails. */
export async function runNode(script, args, { cwd = root } = {}) {
  const child = spawn(process.execPath, [script, ...args], { cwd, stdio: 'inherit' })
  const forward = (signal) => child.kill(signal)
  process.on('SIGINT', forward).on('SIGTERM', forward)
  const status = await new Promise((resolve) => child.on('exit', resolve))
  process.off('SIGINT', forward).off('SIGTERM', forward)
  if (status !== 0) process.exit(status ?? 1)
}
