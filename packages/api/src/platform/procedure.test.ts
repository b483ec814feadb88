import { appRouter, listProcedures } from '@waybill/api'
import { SCOPES } from '@waybill/api/schemas'
import type { Caller } from '@waybill/testing/caller'
import { startWaybill } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'

const { anonymous, client, signInAs } = await startWaybill()
const viewer = await signInAs('viewer')

const procedures = [...listProcedures(appRouter)].map(([path, procedure]) => ({
  path,
  type: procedure.type,
  ...procedure.meta,
}))

/** Starting an export, and cancelling one's own, changes no order and no stock. */
const READ_SCOPE_MUTATIONS = ['exports.create', 'tasks.cancel']

/** The status over each transport that the procedure has. */
async function statuses(caller: Caller, { path, type, openapi }) {
  // A stream has its status before the call is made, so a subscription's error is its first event.
  if (type === 'subscription')
    return [Number(/"httpStatus":(\d+)/.exec((await caller.get(`/api/trpc/${path}`)).text)?.[1])]
  const responses = [
    type === 'mutation' ? await caller.post(`/api/trpc/${path}`, {}) : await caller.get(`/api/trpc/${path}`),
  ]
  if (openapi) responses.push(await caller.send(openapi.method, openapi.path.replace(/\{\w+\}/g, 'x')))
  return [...new Set(responses.map(({ status }) => status))]
}

it("does not let a viewer cancel someone else's task", async () => {
  const task = await (await client(['*'])).startImport('SKU,Quantity\nA,1', { kind: 'stock' })
  expect((await viewer.post(`/tasks/${task.id}/cancel`)).status).toBe(403)
})

it('has a scope on every procedure', () => {
  expect(procedures.filter(({ scope }) => !scope).map(({ path }) => path)).toEqual([])
})

it('has only these open to all', () => {
  expect(
    procedures
      .filter(({ scope }) => scope === 'open')
      .map(({ path }) => path)
      .sort(),
  ).toEqual([
    'encryption.jwks',
    'invitations.accept',
    'invitations.inspect',
    'oauth.token',
    'passwordLinks.accept',
    'passwordLinks.inspect',
    'reference.action',
    'reference.error',
    'reference.openapi',
    'reference.shipmentAction',
    'setup.createOwner',
    'setup.status',
  ])
})

describe.each(procedures.filter(({ scope }) => scope !== 'open'))('$path', (procedure) => {
  it('rejects callers without credentials or without its scope', async () => {
    expect(await statuses(anonymous, procedure)).toEqual([401])
    if (procedure.scope === 'any-caller') return
    const others = SCOPES.filter((scope) => ![procedure.scope].flat().includes(scope))
    expect(await statuses(await client(others), procedure)).toEqual([403])
    if (procedure.type === 'mutation' && !READ_SCOPE_MUTATIONS.includes(procedure.path))
      expect(await statuses(viewer, procedure)).toEqual([403])
  })
})

it('runs every mutation in a transaction, except the one that stores nothing', () => {
  const others = procedures.filter(
    ({ type, isTransactional = false }) => (type === 'mutation') !== isTransactional,
  )
  expect(others.map(({ path }) => path)).toEqual(['oauth.token'])
})
