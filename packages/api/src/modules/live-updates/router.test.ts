import { startWaybill } from '@waybill/testing/waybill'
import { expect, it, onTestFinished } from 'vitest'

const { api, url } = await startWaybill()

it('tells a subscriber of a mutation, and nothing about it', async () => {
  const closing = new AbortController()
  onTestFinished(() => closing.abort())
  const { body } = await fetch(`${url}/api/trpc/changes.watch`, {
    headers: api.headers,
    signal: closing.signal,
  })
  let received = ''
  void body!
    .pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write: (text) => void (received += text) }))
    .catch(() => {})
  const listTimes = () =>
    [...received.matchAll(/^data: \{"at":"([^"]+)"\}$/gm)].map(([, at]) => Date.parse(at))
  await expect.poll(listTimes, { timeout: 20_000 }).not.toEqual([])

  const before = Date.now()
  const skuId = await api.sku()
  await expect.poll(() => Math.max(...listTimes()), { timeout: 20_000 }).toBeGreaterThanOrEqual(before)
  expect(received).not.toContain(skuId)
})
