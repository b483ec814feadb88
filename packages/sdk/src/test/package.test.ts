import { execFile } from 'node:child_process'
import { copyFile, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { publint } from 'publint'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { json, startFakeServer } from './fake-server.ts'

const require = createRequire(import.meta.url)
const packageFolder = join(import.meta.dirname, '../..')
const project = await mkdtemp(join(tmpdir(), 'waybill-sdk-'))

// `npm test` passes its own config down, which would make npm install into the repository.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_config_(local_prefix|workspaces?)|NODE_OPTIONS)$/.test(name),
)

async function run(command: string, args: string[], { cwd = project, env = {} } = {}) {
  try {
    return (
      await promisify(execFile)(command, args, { cwd, env: { ...Object.fromEntries(inherited), ...env } })
    ).stdout
  } catch (error) {
    throw new Error(`${command} failed:\n${(error as { stdout?: string }).stdout}`, { cause: error })
  }
}

let packed: { filename: string; files: { path: string }[] }

beforeAll(async () => {
  ;[packed] = JSON.parse(
    await run('npm', ['pack', '--json', '--pack-destination', project], { cwd: packageFolder }),
  )
  await writeFile(join(project, 'package.json'), '{ "private": true }')
  const nodeTypes = `@types/node@${require('@types/node/package.json').version}`
  await run('npm', [
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    `./${packed.filename}`,
    nodeTypes,
  ])
}, 300_000)

afterAll(() => rm(project, { recursive: true }))

it('passes publint, and holds its licence and README and no tests', async () => {
  const tarball = new Uint8Array(await readFile(join(project, packed.filename))).buffer
  expect((await publint({ pack: { tarball }, strict: true, level: 'warning' })).messages).toEqual([])
  const paths = packed.files.map(({ path }) => path)
  expect(paths).toEqual(expect.arrayContaining(['LICENSE', 'README.md']))
  expect(paths.filter((path) => /\btest\b/.test(path))).toEqual([])
})

it("type-checks and runs the README's sample in an empty project", async () => {
  const readme = await readFile(join(packageFolder, 'README.md'), 'utf8')
  await writeFile(join(project, 'sample.mts'), /```ts\n(.*?)```/s.exec(readme)![1])
  await copyFile(join(import.meta.dirname, 'typed-usage.ts'), join(project, 'usage.mts'))
  const flags = ['--strict', '--module', 'node16', '--target', 'es2023', '--types', 'node']
  await run(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags, 'sample.mts', 'usage.mts'])

  const { options } = await startFakeServer(
    json({ data: [{ id: 'ord_1', number: 1001 }], links: { next: null } }),
  )
  const env = { WAYBILL_URL: options.url, WAYBILL_KEY: options.key }
  expect(await run(process.execPath, ['sample.mjs'], { env })).toBe('Confirmed 1001\n')
}, 120_000)

it('can be required too', async () => {
  expect(await run(process.execPath, ['--print', "typeof require('@waybill/sdk').createWaybill"])).toBe(
    'function\n',
  )
})
