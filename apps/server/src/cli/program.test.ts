import { writeFileSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { Caller } from '@waybill/testing/caller'
import { createTempFolder, waybill } from '@waybill/testing/command'
import { SECRET, startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { url, api, database, databaseUrl, signIn } = await startWaybill()
const run = (...args: string[]) => waybill(args, { DATABASE_URL: databaseUrl, WAYBILL_SECRET: SECRET })
const runJson = async (...args: string[]) => JSON.parse((await run(...args, '--json')).stdout)

it('creates, lists and revokes clients', async () => {
  const client = await runJson('clients', 'create', '--name', 'Shop', '--scopes', 'orders:read,stock:read')
  expect(Object.keys(client)).toEqual(['id', 'name', 'key', 'signingSecret', 'scopes'])
  expect((await Caller.withKey(url, client.key).read('/me')).scopes).toEqual(['orders:read', 'stock:read'])
  await run('clients', 'revoke', client.id)
  expect((await run('clients', 'list')).stdout).toMatch(new RegExp(`${client.id} +Shop .* revoked`))
  expect(await run('clients', 'create', '--name', 'X', '--scopes', 'all')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^scopes\[0\]: Must be one of/),
  })
})

it('creates people, with a generated password when there is no terminal', async () => {
  const { email, password } = await runJson('users', 'create', '--email', 'staff@example.com')
  expect(await signIn(email, password)).toBeInstanceOf(Caller)
  await run('users', 'reset-password', '--email', email, '--password', 'a brand new password')
  expect(await signIn(email, 'a brand new password')).toBeInstanceOf(Caller)
  expect(await run('users', 'create', '--email', email)).toMatchObject({
    status: 1,
    stderr: 'staff@example.com already has an account.\n',
  })
})

it('imports with no server running, and fails when a row or the file does', async () => {
  const folder = createTempFolder()
  const [file, problems] = [path.join(folder, 'orders.csv'), path.join(folder, 'problems.csv')]
  const runImport = (...args: string[]) => waybill(['import', ...args], { WAYBILL_DATA_DIR: folder })
  writeFileSync(file, 'Order,SKU,Quantity,Price\n1,A,1,2\n2,A,x,2\n')

  expect(await runImport(file)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Set --currency'),
  })
  expect(await runImport(file, '--currency', 'USD', '--problems', problems)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('2: 1 imported, 0 skipped, 1 failed'),
  })
  expect(readFileSync(problems, 'utf8')).toContain('NOT_A_NUMBER')
  expect((await runImport(`${file}.none`)).stderr).toContain('there is no such file')
}, 120_000)

it('fails the check when stock does not match the ledger', async () => {
  const skuId = await api.sku(1)
  await database.stockLevel.updateMany({ where: { skuId }, data: { onHand: 2 } })
  const check = await run('check')
  await database.stockLevel.updateMany({ where: { skuId }, data: { onHand: 1 } })
  expect(check).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('FAILED  On hand is the sum of the ledger'),
  })
})
