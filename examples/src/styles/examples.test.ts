import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { launch } from '@waybill/testing/command'
import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { url, api, client } = await startWaybill()
const { number, status } = await api.order([[await api.sku(1), 1]])
const reader = await client(['orders:read'])

const isMissing = (program: string) => spawnSync(program, ['--version']).status !== 0

async function run(command: string[], example: string) {
  const file = fileURLToPath(new URL(`./${example}`, import.meta.url))
  const env = { WAYBILL_URL: url, WAYBILL_KEY: reader.made.key, no_proxy: '127.0.0.1' }
  const ended = await launch(command[0], [...command.slice(1), file], env).ended
  expect(ended.status, ended.stderr).toBe(0)
  return ended.stdout.trim().split('\n')
}

it('reads an order in each style from curl', async ({ skip }) => {
  skip(isMissing('curl'), 'curl is not installed.')
  const [rest, trpc, graphql] = (await run(['sh'], 'curl.sh')).map((line) => JSON.parse(line))
  expect(rest.data).toEqual([{ number, status }])
  expect(trpc.result.data.data).toMatchObject([{ number, status }])
  expect(graphql.data.orders.data).toEqual([{ number, status }])
})

it("reads an order in each style from Python's standard library", async ({ skip }) => {
  skip(isMissing('python3'), 'python3 is not installed.')
  expect(await run(['python3'], 'call.py')).toEqual(
    ['rest', 'trpc', 'graphql'].map((style) => `${style} ${number} ${status}`),
  )
})

it("lets a caller's own cache revalidate REST, and a shared one keep nothing", async () => {
  expect(await run([process.execPath, '--import=tsx'], 'cache.ts')).toEqual(
    [
      'private cache, REST: the server sent 200, 304',
      'private cache, tRPC: the server sent 200, 200',
      'private cache, GraphQL: the server sent 200, 200',
      'shared cache, REST: the server sent 200, 200',
      'shared cache, tRPC: the server sent 200, 200',
      'shared cache, GraphQL: the server sent 200, 200',
    ].map((line) => `${line}; the caller got the same body twice`),
  )
})
