import { TRPCError } from '@trpc/server'
import { observable } from '@trpc/server/observable'
import { expect, it, vi } from 'vitest'
import { route, serve } from '../../test/serve.ts'

const events = route('GET', '/events')

it('ends with a problem event that hides the message when the subscription fails', async () => {
  const onError = vi.fn()
  const failing = events.subscription(async function* () {
    yield 'a\nb'
    throw new Error('secret')
  })
  const text = await (await serve({ failing }, { onError })('/events')).text()
  expect(text).toMatch(/^: open\n\ndata: "a\\nb"\n\nevent: problem\ndata: \{.*"code":"INTERNAL".*\}\n\n$/)
  expect(text).not.toContain('secret')
  expect(onError).toHaveBeenCalledOnce()
})

it('returns an ordinary problem when it is rejected before it starts', async () => {
  const guarded = events
    .use(() => Promise.reject(new TRPCError({ code: 'FORBIDDEN' })))
    .subscription(async function* () {})
  expect((await serve({ guarded })('/events')).status).toBe(403)
  expect((await serve({ guarded })('/events', { headers: { accept: 'application/json' } })).status).toBe(406)
})

it('keeps an idle stream open, and unsubscribes from an observable when the listener leaves', async () => {
  const teardown = vi.fn()
  const idle = events.subscription(() => observable(() => teardown))
  const response = await serve({ idle }, { heartbeat: 0.001 })('/events')
  let beats = 0
  for await (const chunk of response.body!) if (Buffer.from(chunk).includes(': idle') && ++beats === 3) break
  expect(beats).toBe(3)
  await expect.poll(() => teardown).toHaveBeenCalledOnce()
})

it('does not start for HEAD', async () => {
  const started = vi.fn()
  const lazy = events.subscription(async function* () {
    yield started()
  })
  const { headers } = await serve({ lazy })('/events', { method: 'HEAD' })
  expect(headers.get('content-type')).toBe('text/event-stream')
  expect(started).not.toHaveBeenCalled()
})
