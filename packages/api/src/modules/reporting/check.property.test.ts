import { buildOrder } from '@waybill/testing/caller'
import { waybill } from '@waybill/testing/command'
import { SECRET, startWaybill, times } from '@waybill/testing/waybill'
import fc from 'fast-check'
import { expect, it } from 'vitest'

const { api, databaseUrl, expectConsistent } = await startWaybill()
const warehouses = ['MAIN', await api.warehouse(50)]

const sku = fc.nat(2)
const pick = fc.nat(50)
const warehouse = fc.constantFrom(...warehouses)
const lines = fc.array(fc.tuple(sku, fc.integer({ min: 1, max: 4 })), { minLength: 1, maxLength: 3 })
const onShortage = fc.constantFrom('REJECT', 'HOLD')
const op = <Shape extends object>(name: string, shape: Shape) =>
  fc.record({ name: fc.constant(name), ...shape })

const operation = fc.oneof(
  { weight: 4, arbitrary: op('create', { lines, onShortage }) },
  op('edit', { pick, lines, onShortage }),
  {
    weight: 3,
    arbitrary: op('action', {
      pick,
      action: fc.constantFrom('confirm', 'confirm', 'confirm', 'hold', 'release', 'complete'),
    }),
  },
  { weight: 4, arbitrary: op('ship', { pick, part: fc.boolean(), warehouse: fc.option(warehouse) }) },
  { weight: 2, arbitrary: op('void', { pick }) },
  { weight: 2, arbitrary: op('return', { pick, restock: fc.boolean() }) },
  op('transfer', { sku, back: fc.boolean(), quantity: fc.integer({ min: 1, max: 4 }) }),
  op('cancel', { pick }),
  op('count', { sku, warehouse, onHand: fc.nat(12) }),
  op('move', { sku, warehouse, quantity: fc.constantFrom(-4, -1, 2, 6) }),
  op('track', { sku, tracked: fc.boolean() }),
)

it('stays consistent through random operations, several at once', async () => {
  const succeeded = new Set()
  const rounds = fc.array(fc.array(operation, { minLength: 1, maxLength: 6 }), { minLength: 4, maxLength: 8 })
  await fc.assert(
    fc.asyncProperty(rounds, async (plan) => {
      const skus = await times(3, () => api.sku(6))
      const orders = [
        await api.confirmed([
          [skus[0], 2],
          [skus[1], 1],
        ]),
        await api.confirmed([
          [skus[1], 2],
          [skus[2], 2],
        ]),
      ]
      await api.ship(orders[0], { items: [{ itemId: orders[0].items[0].id, quantity: 1 }] })
      const body = (step) =>
        buildOrder(
          step.lines.map(([at, quantity]) => [skus[at], quantity]),
          { onShortage: step.onShortage },
        )
      const picked = (step) => orders[step.pick % orders.length]
      const path = (step) => `/orders/${picked(step).id}`
      const oneUnit = (step) => [{ itemId: picked(step).items[0].id, quantity: 1 }]
      const run = {
        create: (step) => api.post('/orders', body(step)),
        edit: (step) => api.put(path(step), body(step)),
        action: (step) => api.post(`${path(step)}/${step.action}`),
        ship: (step) =>
          api.ship(picked(step), { warehouse: step.warehouse, items: step.part ? oneUnit(step) : null }),
        void: async (step) => {
          const { data } = await api.read('/shipments?size=3')
          return api.post(`/shipments/${data[step.pick % data.length].id}/void`)
        },
        return: (step) => api.post(`${path(step)}/returns`, { items: oneUnit(step), restock: step.restock }),
        transfer: ({ sku, back, quantity }) => {
          const [from, to] = back ? warehouses.toReversed() : warehouses
          return api.post('/stock-transfers', { skuId: skus[sku], from, to, quantity })
        },
        cancel: (step) => api.post(`${path(step)}/cancel`),
        count: (step) =>
          api.put(`/warehouses/${step.warehouse}/stock/${skus[step.sku]}`, { onHand: step.onHand }),
        move: ({ sku, warehouse, quantity }) =>
          api.post('/stock-movements', { skuId: skus[sku], warehouse, quantity, reason: 'Test' }),
        track: (step) => api.patch(`/skus/${skus[step.sku]}`, { tracked: step.tracked }),
      }

      for (const round of plan) {
        const responses = await Promise.all(round.map((step) => run[step.name](step)))
        for (const [index, response] of responses.entries()) {
          expect([200, 201, 422], response.text).toContain(response.status)
          if (response.status < 300) succeeded.add(round[index].name)
          if (round[index].name === 'create' && response.status === 201) orders.push(response.body)
        }
        await expectConsistent()
      }

      // Seen from outside: every acknowledged order exists once, and `reserved` is what the open ones need.
      const stored = await api.readAll(`/orders?size=100&startDate=${orders[0].placedAt}`)
      expect(stored.map(({ id }) => id).sort()).toEqual(orders.map(({ id }) => id).sort())
      const open = stored.filter(({ status }) =>
        ['PENDING', 'CONFIRMED', 'PARTIALLY_SHIPPED'].includes(status),
      )
      for (const skuId of skus) {
        const items = open.flatMap((order) => order.items).filter((item) => item.skuId === skuId)
        const due = items.reduce(
          (sum, item) => sum + item.quantity - item.shippedQuantity - item.cancelledQuantity,
          0,
        )
        const { tracked, reserved } = await api.stock(skuId)
        expect(reserved).toBe(tracked ? due : 0)
      }
    }),
    { seed: 20260131, numRuns: 30, endOnFailure: true },
  )

  expect([...succeeded].sort().join()).toBe(
    'action,cancel,count,create,edit,move,return,ship,track,transfer,void',
  )
  const check = await waybill(['check', '--json'], { DATABASE_URL: databaseUrl, WAYBILL_SECRET: SECRET })
  expect([check.status, JSON.parse(check.stdout).ok]).toEqual([0, true])
}, 240_000)
