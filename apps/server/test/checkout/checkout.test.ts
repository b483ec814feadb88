// What a new user does with the last commit: clone, start, develop, pack and install. It takes several minutes.
import { execFileSync } from 'node:child_process'
import { on, once } from 'node:events'
import {
  chmodSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'
import { Caller } from '@waybill/testing/caller'
import { launch, RUNNING, createTempFolder } from '@waybill/testing/command'
import { WebSocket } from 'undici'
import { afterAll, expect, it, onTestFinished, vi } from 'vitest'

vi.setConfig({ testTimeout: 20 * 60_000 })

const folder = mkdtempSync(path.join(os.tmpdir(), 'waybill-clone-'))
// Under root, PostgreSQL runs as `nobody`, who has to reach a data folder in here.
chmodSync(folder, 0o755)
const clone = path.join(folder, 'my clone')
// It starts empty, so the first test really builds. The install from a git URL then reuses that build.
vi.stubEnv('TURBO_CACHE_DIR', path.join(folder, 'turbo-cache'))
// `npm test` sets these, and a new user has not.
for (const name of Object.keys(process.env))
  if (/TELEMETRY|^DO_NOT_TRACK$|^CHECKPOINT_DISABLE$/.test(name)) vi.stubEnv(name, undefined)

const git = (cwd: string, ...args: string[]) => execFileSync('git', args, { cwd, encoding: 'utf8' }).trim()
const repository = git(import.meta.dirname, 'rev-parse', '--show-toplevel')
git(folder, 'clone', '--quiet', repository, clone)
afterAll(() => rmSync(folder, { recursive: true, maxRetries: 10 }), 20 * 60_000)

async function runOrFail(command: string, args: string[], cwd: string, env = {}) {
  const { status, stdout, stderr } = await launch(command, args, env, cwd).ended
  expect(status, stdout + stderr).toBe(0)
  return stdout
}

/** Makes a key with `cli`, takes an order, and loads a page of the console with its script. */
async function expectWorking(url: string, cli: (...args: string[]) => Promise<string>) {
  const { key } = JSON.parse(await cli('clients', 'create', '--name', 'Shop', '--scopes', '*', '--json'))
  const api = Caller.withKey(url, key)
  const sku = await api.sku(2)
  await api.order([[sku, 1]])
  expect((await api.stock(sku)).reserved).toBe(1)
  const [, script] = /src="(\/_next\/[^"]+)"/.exec(await (await fetch(`${url}/orders`)).text())!
  for (const page of [script, '/orders/any', '/docs/swagger-ui.css'])
    expect((await fetch(url + page)).status, page).toBe(200)
}

function edit(file: string, from: string, to: string) {
  const before = readFileSync(path.join(clone, file), 'utf8')
  expect(before).toContain(from)
  writeFileSync(path.join(clone, file), before.replace(from, to))
  onTestFinished(() => writeFileSync(path.join(clone, file), before))
}

it('starts from a fresh clone, leaves it clean, and rebuilds nothing the second time', async () => {
  const env = { PORT: '0', WAYBILL_DATA_DIR: createTempFolder() }
  const readBuildTimes = () =>
    ['apps/server/dist/waybill.js', 'apps/web/.next/BUILD_ID'].map(
      (file) => statSync(path.join(clone, file)).mtimeMs,
    )
  const first = launch('npm', ['start'], env, clone)
  await expectWorking(await first.printed(RUNNING), (...args) =>
    runOrFail('npm', ['run', '-s', 'waybill', '--', ...args], clone, env),
  )
  await first.stop()
  expect(git(clone, 'status', '--porcelain')).toBe('')

  const before = readBuildTimes()
  const second = launch('npm', ['start'], env, clone)
  await second.printed(RUNNING)
  expect([readBuildTimes(), second.output.stderr]).toEqual([before, ''])
})

it.each(['a tarball', 'a git URL'])('works when installed from %s', async (source) => {
  const project = createTempFolder()
  writeFileSync(path.join(project, 'package.json'), '{ "private": true }')
  if (source === 'a tarball') await runOrFail('npm', ['pack', '--pack-destination', project], clone)
  const tarball = readdirSync(project).find((name) => name.endsWith('.tgz'))
  await runOrFail(
    'npm',
    ['install', '--prefer-offline', tarball ? `./${tarball}` : `git+file://${repository}`],
    project,
  )

  const [bin, env] = [
    path.join(project, 'node_modules/.bin/waybill'),
    { PORT: '0', WAYBILL_DATA_DIR: createTempFolder() },
  ]
  await expectWorking(await launch(bin, ['start'], env, project).printed(RUNNING), (...args) =>
    runOrFail(bin, args, project, env),
  )
})

/** The server restarts after an edit, so it needs a port that stays the same. */
async function startDev(command: string, args: string[], env: Record<string, string>) {
  const probe = net.createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const PORT = String((probe.address() as net.AddressInfo).port)
  await once(probe.close(), 'close')
  const dev = launch(command, args, { PORT, ...env }, clone)
  const url = await dev.printed(RUNNING)
  const shows = (page: string, text: string) =>
    expect
      .poll(async () => (await fetch(url + page)).text(), { timeout: 240_000, interval: 1000 })
      .toContain(text)
  return { ...dev, url, shows }
}

/** Connects as a page does for hot reloading, which makes Next look up its latest version. */
async function readVersionCheck(url: string) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/_next/hmr`)
  try {
    for await (const [{ data }] of on(socket, 'message', { signal: AbortSignal.timeout(60_000) }))
      if (String(data).includes('"type":"versionInfo"')) return JSON.parse(data).versionInfo
  } finally {
    socket.close()
  }
}

it('shows an edit to a page and to a procedure under `npx turbo dev`, and leaves the clone clean', async () => {
  await runOrFail('npm', ['install', '--prefer-offline'], clone)
  expect(await runOrFail('npx', ['turbo', 'telemetry', 'status'], clone)).toContain('Disabled')

  const { url, shows, stop } = await startDev('npx', ['turbo', 'dev'], { WAYBILL_DATA_DIR: '../data' })
  await shows('/sign-in', '<html')
  expect(existsSync(path.join(folder, 'data', 'secret'))).toBe(true)
  expect(await readVersionCheck(url)).toMatchObject({ staleness: 'unknown' })
  expect(git(clone, 'status', '--porcelain')).toBe('')

  edit('apps/web/src/app/layout.tsx', '<html', '<html data-edited="page"')
  await shows('/sign-in', 'data-edited="page"')
  edit(
    'packages/api/src/transports/openapi/router.ts',
    'title: translate(title, language)',
    "title: 'Edited'",
  )
  await shows('/api/v1/errors/FORBIDDEN', '"title":"Edited"')

  await stop()
  await expect(fetch(url)).rejects.toThrow()
  // Next has no option against next-env.d.ts, and .turbo holds turbo's logs.
  expect(
    git(clone, 'ls-files', '--others', '--directory', '--no-empty-directory', 'apps/web').split('\n'),
  ).toEqual(['.next/', '.turbo/', 'next-env.d.ts', 'node_modules/'].map((name) => `apps/web/${name}`))
})

it('serves pages and procedures under `npm run dev`', async () => {
  const { shows } = await startDev('npm', ['run', 'dev'], { WAYBILL_DATA_DIR: createTempFolder() })
  await shows('/sign-in', '<html')
  await shows('/api/v1/errors/FORBIDDEN', '"code":"FORBIDDEN"')
})

it("changes the hash of the server's build when the source of any workspace that it bundles changes", async () => {
  async function readHash() {
    const plan = await runOrFail(
      'npx',
      ['turbo', 'run', 'build', '--filter=@waybill/server', '--dry=json'],
      clone,
    )
    return JSON.parse(plan).tasks.find(({ taskId }) => taskId === '@waybill/server#build').hash
  }
  const hashes = [await readHash()]
  for (const name of ['api', 'db', 'order-files', 'trpc-rest']) {
    edit(`packages/${name}/src/index.ts`, 'export', '/* edited */ export')
    hashes.push(await readHash())
  }
  expect(new Set(hashes).size).toBe(hashes.length)
})

it("breaks the console's type check when a field is renamed in the router", async () => {
  edit(
    'packages/api/src/modules/orders/schemas/order.ts',
    '    totalAmount: amount',
    '    grandTotal: amount',
  )
  const { status, stdout } = await launch('npm', ['run', 'typecheck', '-w', '@waybill/web'], {}, clone).ended
  expect(status).not.toBe(0)
  expect(stdout).toMatch(/^src\/.*Property 'totalAmount' does not exist/m)
})
