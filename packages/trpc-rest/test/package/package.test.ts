import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { createServer, type AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { publint } from 'publint'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }

const require = createRequire(import.meta.url)
const packageFolder = join(import.meta.dirname, '../..')
const project = await mkdtemp(join(tmpdir(), 'trpc-rest-package-'))
const entries = Object.keys(manifest.exports)
  .filter((entry) => entry !== './package.json')
  .map((entry) => manifest.name + entry.slice(1))

// `npm test` passes its own config down, which would make npm install into the repository.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_(local_prefix|workspaces?)|NODE_OPTIONS)$/.test(name),
  ),
) as NodeJS.ProcessEnv

async function run(command: string, args: string[], cwd = project) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout
  } catch (error) {
    throw new Error(`${command} failed:\n${(error as { stdout?: string }).stdout}`, { cause: error })
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** Fails to compile if the package's types have fallen back to `any`. */
const TYPE_PROBES = `
// @ts-expect-error
export const wrongMethod: RestMeta = { openapi: { method: 'FETCH', path: '/' } }
// @ts-expect-error
export const wrongOption = () => createRestHandler({ router, limits: { body: '1mb' } })
// @ts-expect-error
export const wrongField: number = document.info.title
`

let packed: { filename: string; files: { path: string }[] }

beforeAll(async () => {
  const listing = await run('npm', ['pack', '--json', '--pack-destination', project], packageFolder)
  ;[packed] = JSON.parse(listing)

  const peers = ['@trpc/server', 'zod', 'typescript', '@types/node'].map(
    (name) => `${name}@${require(`${name}/package.json`).version}`,
  )
  await writeFile(join(project, 'package.json'), '{ "private": true }')
  await run('npm', [
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    `./${packed.filename}`,
    ...peers,
  ])

  const readme = await readFile(join(packageFolder, 'README.md'), 'utf8')
  const example = /```ts\n(.*?)```/s.exec(readme)?.[1]
  const others = entries
    .filter((entry) => !entry.endsWith('/compat'))
    .map((entry, index) => `export * as entry${index} from '${entry}'`)
  for (const file of ['example.mts', 'example.cts']) {
    await writeFile(join(project, file), [example, TYPE_PROBES, ...others].join('\n'))
  }
}, 300_000)

afterAll(() => rm(project, { recursive: true }))

it('passes publint', async () => {
  const tarball = new Uint8Array(await readFile(join(project, packed.filename))).buffer
  const { messages } = await publint({ pack: { tarball }, strict: true, level: 'warning' })
  expect(messages).toEqual([])
})

it('holds its licence and README, and no tests', () => {
  const paths = packed.files.map(({ path }) => path)
  expect(paths).toEqual(expect.arrayContaining(['LICENSE', 'README.md']))
  expect(paths.filter((path) => /\btest\b/.test(path))).toEqual([])
})

describe.each([
  { loader: 'import', source: 'example.mts', built: 'example.mjs' },
  { loader: 'require', source: 'example.cts', built: 'example.cjs' },
])('by $loader', ({ loader, source, built }) => {
  it('loads every entry, with none of the frameworks installed', async () => {
    const script = `Promise.all(${JSON.stringify(entries)}.map((entry) => ${loader}(entry)))
      .then((modules) => console.log(modules.filter((module) => Object.keys(module).length > 0).length))`
    // Without the flag, `require` would quietly load the ES module.
    const printed = await run(process.execPath, ['--no-experimental-require-module', '--eval', script])
    expect(Number(printed)).toBe(entries.length)
  })

  it("type-checks and serves the README's example", async () => {
    const flags = ['--strict', '--module', 'node16', '--target', 'es2023', '--types', 'node']
    await run(process.execPath, ['node_modules/typescript/bin/tsc', ...flags, source])

    const port = await freePort()
    const server = spawn(process.execPath, [built], { cwd: project, env: { ...env, PORT: String(port) } })
    onTestFinished(() => void server.kill())
    const url = `http://127.0.0.1:${port}/api/notes`
    await vi.waitFor(() => fetch(url, { method: 'OPTIONS' }), { timeout: 30_000 })

    const added = await fetch(url, { method: 'POST', body: new URLSearchParams({ text: 'Milk' }) })
    expect([added.status, await added.json()]).toEqual([201, { count: 1 }])
    expect(await (await fetch(`${url}?done=false`)).json()).toEqual([{ text: 'Milk', done: false }])
    expect(await (await fetch(`${url}?done=maybe`)).json()).toMatchObject({
      status: 400,
      errors: [{ parameter: 'done' }],
    })
  }, 120_000)
})
