import assert from 'node:assert/strict'
import type { ServerProcess } from './server-process.ts'
import { findOrder, ORDER_ID, placeOrder, sampleOrder } from './workload.ts'

/** Throws unless the server returns the expected order for both calls and rejects invalid input to both. */
export async function verifyResponses({ origin, candidate }: ServerProcess): Promise<void> {
  const { protocol, name } = candidate
  const read = (id: string): Promise<Response> => fetch(origin + protocol.readPath(id))
  const create = (body: object): Promise<Response> =>
    fetch(origin + protocol.createPath, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    })

  for (const [response, expected] of [
    [await read(ORDER_ID), findOrder(ORDER_ID)],
    [await create(sampleOrder), placeOrder(sampleOrder)],
  ] as const) {
    assert.equal(response.status, 200, `${name} returned ${response.status} for ${response.url}.`)
    assert.deepEqual(protocol.unwrap(await response.json()), expected, `${name} returned a different order.`)
  }

  for (const response of [await read('x'), await create({ ...sampleOrder, items: [] })]) {
    assert.equal(response.status, 400, `${name} returned ${response.status} for invalid input.`)
    await response.body?.cancel()
  }
}
