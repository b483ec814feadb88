// Brings a checkout into working order. Plain JavaScript with no imports but Node's, since it runs before any install.
import { spawn, spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))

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
    runStep('npm', [...command, ...flags, `--prefix=${root}`], { shell: process.platform === 'win32' })
  })
}

export function turbo(args) {
  runStep(process.execPath, [binOf('turbo'), ...args])
}

/** turbo knows what is stale, but even a cache hit would write the outputs again, under a running server too. */
export function build() {
  const plan = spawnSync(process.execPath, [binOf('turbo'), ...BUILD, '--dry=json'], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  })
  const hashes =
    plan.status === 0
      ? JSON.parse(plan.stdout)
          .tasks.map((task) => task.hash)
          .sort()
      : [Date.now()]
  if (!OUTPUTS.every((output) => fs.existsSync(path.join(root, output))))
    fs.rmSync(path.join(STAMPS, 'built'), { force: true })
  unlessFresh('built', hashes.join(), () => {
    console.error('Building…')
    turbo([...BUILD, '--output-logs=errors-only'])
  })
}

/** Runs a Node script in the foreground, passes signals on to it, and ends this process if it fails. */
export async function runNode(script, args) {
  const child = spawn(process.execPath, [script, ...args], { cwd: root, stdio: 'inherit' })
  const forward = (signal) => child.kill(signal)
  process.on('SIGINT', forward).on('SIGTERM', forward)
  const status = await new Promise((resolve) => child.on('exit', resolve))
  process.off('SIGINT', forward).off('SIGTERM', forward)
  if (status !== 0) process.exit(status ?? 1)
}
