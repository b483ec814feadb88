import { readFile, symlink, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { launch, createTempFolder } from '@waybill/testing/command'
import { SECRET, startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { url, databaseUrl, api } = await startWaybill({ WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true' })
const root = path.resolve(import.meta.dirname, '../../../..')

async function samplesIn(page: string) {
  const text = await readFile(path.join(root, page), 'utf8')
  const blocks = [...text.matchAll(/^```(\w*)\n(.*?)^```/gms)]
  return blocks.map(([, language, code]) => ({ language, code }))
}

async function printedBy(...command: Parameters<typeof launch>) {
  const { status, stdout, stderr } = await launch(...command).ended
  expect(status, stdout + stderr).toBe(0)
  return stdout
}

async function run(name: string, program: string, env: Record<string, string>) {
  const project = createTempFolder()
  await symlink(path.join(root, 'node_modules'), path.join(project, 'node_modules'))
  await writeFile(path.join(project, name), program)
  return printedBy(process.execPath, ['--import=tsx', '--conditions=waybill-source', name], env, project)
}

it('runs every sample of the partner guide, and they print what it says', async () => {
  const samples = await samplesIn('docs/integrator/partners.md')
  const codeIn = (wanted: string) =>
    samples.filter(({ language }) => language === wanted).map(({ code }) => code)
  const [makeKey, firstCall, getToken] = codeIn('sh')
  expect(samples).toHaveLength(3 + codeIn('js').length)

  const made = JSON.parse(
    await printedBy('sh', ['-c', `waybill() { "$NODE" "$CLI" "$@"; }\n${makeKey}`], {
      NODE: process.execPath,
      CLI: path.join(root, 'apps/server/dist/waybill.js'),
      DATABASE_URL: databaseUrl,
      WAYBILL_SECRET: SECRET,
    }),
  )
  const env = {
    WAYBILL_URL: url,
    WAYBILL_CLIENT_ID: made.id,
    WAYBILL_KEY: made.key,
    WAYBILL_SIGNING_SECRET: made.signingSecret,
    no_proxy: '*',
  }
  expect(JSON.parse(await printedBy('sh', ['-c', firstCall], env))).toMatchObject({
    id: made.id,
    channel: 'SHOP',
  })
  expect(JSON.parse(await printedBy('sh', ['-c', getToken], env))).toMatchObject({ scope: 'orders:read' })

  const program = codeIn('js').join('\n')
  const promised = [...program.matchAll(/^\/\/ → (.*)$/gm)].map(([, line]) => line)
  expect((await run('guide.mjs', program, env)).trimEnd().split('\n')).toEqual(promised)
})

it("runs the sample of the SDK's README", async () => {
  const order = await api.order([[await api.sku(1), 1]])
  const [{ code }] = await samplesIn('packages/sdk/README.md')
  const printed = await run('readme.mts', code, { WAYBILL_URL: url, WAYBILL_KEY: api.made.key })
  expect(printed).toContain(`Confirmed ${order.number}\n`)
})
