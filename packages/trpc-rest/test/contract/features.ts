import { expect, it } from 'vitest'
import { json, readJson } from '../serve.ts'
import type { Host } from './hosts.ts'

/** Checks that each optional feature works on the host. The details are tested next to each feature's code. */
export function testFeatures(send: Host['send']) {
  it('sends Location for a new resource', async () => {
    const response = await send('/api/notes', { method: 'POST' })
    expect([response.status, response.headers.get('location')]).toEqual([201, '/api/notes/a%20b'])
  })

  it('guards a write with the ETag of a read', async () => {
    const { headers } = await send('/full/notes/a')
    expect(headers.get('last-modified')).toBe('Fri, 02 Jan 2026 03:04:05 GMT')
    expect(headers.get('cache-control')).toBe('private, no-cache')
    const patch = (etag: string) => send('/full/notes/a', json('PATCH', {}, { 'if-match': etag }))
    const written = await patch(headers.get('etag')!)
    expect(written.status).toBe(200)
    expect((await patch(written.headers.get('etag')!)).status).toBe(412)
  })

  it('links, counts, trims and formats a list', async () => {
    const response = await send('/full/notes?fields=id', { headers: { accept: 'text/csv' } })
    expect(response.headers.get('link')).toContain('</full/notes?cursor=b&fields=id>; rel="next"')
    expect(response.headers.get('x-total-count')).toBe('2')
    expect(await response.text()).toBe('id\r\na\r\n')
  })

  it('gives XML, indentation and the envelope', async () => {
    const xml = await send('/full/notes/a?fields=id', { headers: { accept: 'application/xml' } })
    expect(await xml.text()).toContain('<response><id>a</id></response>')
    expect(await (await send('/full/notes/a?fields=id&pretty')).text()).toBe('{\n  "id": "a"\n}')
    expect(await readJson(send('/full/u/me?envelope=true'))).toMatchObject({ code: 0, data: 'me' })
  })

  it('returns messages in Chinese', async () => {
    const response = await send('/full/required?n=x', { headers: { 'accept-language': 'zh' } })
    expect(response.headers.get('content-language')).toBe('zh-CN')
    expect((await readJson(response)).errors[0].detail).toContain('期望 数字')
  })

  it('handles a preflight', async () => {
    const headers = { origin: 'https://app.example', 'access-control-request-method': 'PATCH' }
    const response = await send('/full/notes/a', { method: 'OPTIONS', headers })
    expect(response.headers.get('access-control-allow-origin')).toBe('https://app.example')
    expect(response.headers.get('access-control-allow-methods')).toContain('PATCH')
  })

  it('overrides the method of a POST', async () => {
    const call = json('POST', {}, { 'x-http-method-override': 'PATCH' })
    expect(await readJson(send('/full/notes/a', call))).toMatchObject({ version: 4 })
  })

  it('has an index, versions and moved routes', async () => {
    expect((await readJson(send('/full'))).links).toMatchObject({ self: '/full', notes: '/full/notes' })
    expect((await send('/full/v1/u/me')).headers.get('deprecation')).toBe('@1767225600')
    expect((await send('/full/v0/u/me')).status).toBe(410)
    const moved = await send('/api/memos/a?x=1')
    expect([moved.status, moved.headers.get('location')]).toEqual([301, '/api/notes/a?x=1'])
  })

  it('serves a range of a file', async () => {
    const part = await send('/api/download', { headers: { range: 'bytes=2-4' } })
    expect([part.status, part.headers.get('content-range'), await part.text()]).toEqual([
      206,
      'bytes 2-4/10',
      '234',
    ])
    expect((await send('/api/download', { headers: { range: 'bytes=10-' } })).status).toBe(416)
  })

  it('streams a subscription from its last event', async () => {
    const response = await send('/api/count', { headers: { 'last-event-id': '1' } })
    expect(response.headers.get('content-type')).toBe('text/event-stream')
    expect(await response.text()).toBe(': open\n\nid: 2\ndata: {"n":2}\n\nevent: end\ndata: null\n\n')
  })

  it('sends an event at once, and stops when the listener leaves', async () => {
    let received = ''
    for await (const chunk of (await send('/api/listen/events')).body!) {
      if ((received += Buffer.from(chunk)).includes('"ready"')) {
        await expect
          .poll(async () => (await readJson(send('/api/waits'))).events, { timeout: 20_000 })
          .toBe('waiting')
        break
      }
    }
    await expect
      .poll(async () => (await readJson(send('/api/waits'))).events, { timeout: 20_000 })
      .toBe('aborted')
  })
}
