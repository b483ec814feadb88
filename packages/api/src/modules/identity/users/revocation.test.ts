import { Prisma } from '@waybill/db'
import { Caller } from '@waybill/testing/caller'
import { startReceiver, subscribe } from '@waybill/testing/receiver'
import { startWithWebhooks } from '@waybill/testing/webhooks'
import { expect, it } from 'vitest'

const { url, admin, database, signInAs } = await startWithWebhooks()
const owner = await signInAs('owner')

const createKey = (caller: Caller) => caller.trpc.clients.create.mutate({ name: 'Shop', scopes: ['*'] })
const createEndpoint = async (caller: Caller) => (await subscribe(caller, ['task.failed'])).endpoint
const getKeyStatus = async ({ key }) => (await Caller.withKey(url, key).get('/me')).status
const isEnabled = async ({ id }) => (await admin.webhookEndpoints.get({ id })).enabled

async function addOwner() {
  const caller = await signInAs('owner')
  return { caller, id: (await caller.read('/me')).id }
}

it('lists the keys and endpoints that a person made, rotated or gave a URL, while they work', async () => {
  const { caller, id } = await addOwner()
  const [made, rotated, revoked] = [await createKey(caller), await createKey(owner), await createKey(caller)]
  await createKey(owner)
  await caller.trpc.clients.rotateKey.mutate({ id: rotated.id })
  await admin.clients.revoke({ id: revoked.id })
  expect(await admin.clients.listByUser({ userId: id })).toMatchObject([
    { id: rotated.id, rotatedBy: { id } },
    { id: made.id, createdBy: { type: 'user', id, name: 'The owner' }, rotatedBy: null },
  ])

  const [added, moved, deleted] = [
    await createEndpoint(caller),
    await createEndpoint(owner),
    await createEndpoint(caller),
  ]
  await caller.ok('PATCH', (await createEndpoint(owner)).links.self, { events: ['task.*'] })
  await caller.ok('PATCH', moved.links.self, { url: (await startReceiver()).url })
  await owner.ok('DELETE', deleted.links.self)
  expect(await admin.webhookEndpoints.listByUser({ userId: id })).toMatchObject([
    { id: moved.id, urlChangedBy: { id } },
    { id: added.id, createdBy: { id } },
  ])
})

it('lists those of unknown origin for an owner, and for nobody else', async () => {
  const { id } = await createEndpoint(owner)
  await database.webhookEndpoint.updateMany({ data: { createdBy: Prisma.DbNull } })
  const { id: userId } = await addOwner()
  expect(await admin.webhookEndpoints.listByUser({ userId })).toMatchObject([{ id, createdBy: null }])
  await admin.users.changeRole({ id: userId, role: 'viewer' })
  expect(await admin.webhookEndpoints.listByUser({ userId })).toEqual([])
})

it.each([
  ['remove', {}],
  ['changeRole', { role: 'viewer' }],
])('users.%s revokes those that are chosen, or changes nothing', async (procedure, more) => {
  const { caller, id } = await addOwner()
  const [keys, endpoints] = [
    [await createKey(caller), await createKey(caller)],
    [await createEndpoint(caller), await createEndpoint(caller)],
  ]
  const send = (disableEndpointIds: string[]) =>
    owner.post(`/api/trpc/users.${procedure}`, {
      id,
      ...more,
      revokeClientIds: [keys[0].id],
      disableEndpointIds,
    })

  expect((await send(['whe_unknown'])).status).toBe(404)
  expect([(await caller.read('/me')).role, await getKeyStatus(keys[0])]).toEqual(['owner', 200])

  expect((await send([endpoints[0].id])).status).toBe(200)
  expect(await Promise.all(keys.map(getKeyStatus))).toEqual([401, 200])
  expect(await Promise.all(endpoints.map(isEnabled))).toEqual([false, true])
  expect((await admin.clients.get({ id: keys[1].id })).createdBy).toMatchObject({ id })
})
