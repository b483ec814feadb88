import { describe, expect, it } from 'vitest'
import { json, readJson } from '../serve.ts'
import type { Host, TestRequest } from './hosts.ts'
import { encodeMultipart } from './multipart.ts'

const FORM = { 'content-type': 'application/x-www-form-urlencoded' }
const JSON_TYPE = { 'content-type': 'application/json' }

/** The inputs that other adapters get wrong. */
export function testInputs(send: Host['send']) {
  const getParsedInput = async (path: string, call?: TestRequest) => {
    const response = await send(`/api${path}`, call)
    const body = await readJson(response)
    expect(response.status, JSON.stringify(body)).toBe(200)
    return body.input
  }

  describe('text', () => {
    const read: [path: string, text: string, input: unknown][] = [
      ['/kinds', 'b=false', { b: false }],
      ['/kinds', 'b=0', { b: false }],
      ['/kinds', 'b=true&n=-1.5e3', { b: true, n: -1500 }],
      ['/kinds', 'n=&b=&at=&letters=', {}],
      ['/kinds', 's=', { s: '' }],
      ['/kinds', 's=007', { s: '007' }],
      ['/kinds', 's=true', { s: 'true' }],
      ['/kinds', 's=a=b', { s: 'a=b' }],
      ['/kinds', 's=a+b', { s: 'a b' }],
      ['/kinds', 's=a%2Bb%00', { s: 'a+b\0' }],
      ['/kinds', 't=a', { t: ['a'] }],
      ['/kinds', 't=a&t=b', { t: ['a', 'b'] }],
      ['/kinds', 't[]=a', { t: ['a'] }],
      ['/kinds', 't%5B%5D=a&t%5B%5D=b', { t: ['a', 'b'] }],
      ['/defaulted', 't=a', { t: ['a'] }],
      ['/defaulted', 'other=1', { t: ['x'] }],
      ['/kinds', 'letters=A,B&numbers=1,2&numbers=3', { letters: ['A', 'B'], numbers: [1, 2, 3] }],
      ['/kinds', 't=A,B', { t: ['A,B'] }],
      ['/kinds', 'filter[min]=3&filter[tags]=a', { filter: { min: 3, tags: ['a'] } }],
      ['/kinds', 'lines[0][sku]=007&lines[0][quantity]=2', { lines: [{ sku: '007', quantity: 2 }] }],
      ['/kinds', 'at=2026-01-02T03:04:05%2B01:00', { at: { date: '2026-01-02T02:04:05.000Z' } }],
      ['/kinds', 'big=18446744073709551616', { big: { bigint: '18446744073709551616' } }],
      ['/kinds', 'level=2&colour=1', { level: 2, colour: 1 }],
      ['/union', 'kind=count&value=007', { kind: 'count', value: 7 }],
      ['/union', 'kind=code&value=007', { kind: 'code', value: '007' }],
      ['/intersection', 'n=1&b=false', { n: 1, b: false }],
      ['/optional', 'n=1', { n: 1 }],
      ['/optional', '', undefined],
      ['/refined', 'n=1', { n: 1 }],
      ['/transformed', 'n=2', { doubled: 4 }],
      ['/preprocessed', 'n=2', { n: 2 }],
      ['/recursive', 'size=1&children[0][size]=2', { size: 1, children: [{ size: 2 }] }],
    ]
    it.each(read)('reads %s?%s, from a query and from a form', async (path, text, input) => {
      expect(await getParsedInput(`${path}?${text}`)).toEqual(input)
      expect(await getParsedInput(path, { method: 'POST', headers: FORM, body: text })).toEqual(input)
    })

    it.each([
      ['/required?n=', 'n'],
      ['/kinds?n=12abc', 'n'],
      ['/kinds?n=0x10', 'n'],
      ['/kinds?n=%201', 'n'],
      ['/kinds?n=1&n=2', 'n'],
      ['/kinds?b=no', 'b'],
      ['/kinds?at=2026-02-30', 'at'],
      ['/kinds?at=1', 'at'],
      ['/kinds?big=1.5', 'big'],
      ['/kinds?level=3', 'level'],
      ['/kinds?letters=A,C', 'letters'],
      ['/kinds?filter[min]=x', 'filter[min]'],
    ])('rejects %s by name', async (path, parameter) => {
      expect(await readJson(send(`/api${path}`))).toMatchObject({ status: 400, errors: [{ parameter }] })
    })

    it('joins several inputs', async () => {
      expect(await getParsedInput('/several/7?b=0')).toEqual({ id: 7, b: false })
    })

    it('rejects a form that is not UTF-8', async () => {
      expect((await send('/api/kinds', { method: 'POST', headers: FORM, body: 's=%FF' })).status).toBe(400)
    })
  })

  describe('paths', () => {
    it('prefers the static route, though it was declared later', async () => {
      expect(await readJson(send('/api/u/me'))).toBe('me')
      expect(await getParsedInput('/u/me', { method: 'DELETE' })).toEqual({ id: 'me' })
    })

    it.each([
      ['a%2Fb', 'a/b'],
      ['caf%C3%A9', 'café'],
      ['100%2525', '100%25'],
      ['a+b', 'a+b'],
    ])('decodes %s once', async (segment, id) => {
      expect(await getParsedInput(`/u/${segment}`)).toEqual({ id })
    })

    it('rejects a broken escape', async () => {
      expect((await send('/api/u/%E0%A4%A')).status).toBe(400)
    })

    it("accepts the path's id over the body's and the query's", async () => {
      expect(await getParsedInput('/u/a', json('POST', { id: 'b', name: 'n' }))).toEqual({
        id: 'a',
        name: 'n',
      })
      expect(await getParsedInput('/u/a', { method: 'POST', headers: FORM, body: 'id=b' })).toEqual({
        id: 'a',
      })
      expect(await getParsedInput('/u/a?id=b')).toEqual({ id: 'a' })
    })
  })

  describe('JSON', () => {
    it.each([{ n: null }, { n: '1' }, { b: null }, { b: 'false' }, { s: 7 }, { t: 'a' }, { at: 0 }])(
      'never coerces %j',
      async (body) => {
        const errors = [{ pointer: `#/${Object.keys(body)[0]}` }]
        expect(await readJson(send('/api/kinds', json('POST', body)))).toMatchObject({ status: 400, errors })
      },
    )

    it('reads dates and bigints from strings, at any depth', async () => {
      const at = '2026-01-02T03:04:05.000Z'
      expect(await getParsedInput('/kinds', json('POST', { at, big: '5', s: at }))).toEqual({
        at: { date: at },
        big: { bigint: '5' },
        s: at,
      })
      expect(
        await getParsedInput('/recursive', json('POST', { size: 1, children: [{ size: 2, at }] })),
      ).toEqual({
        size: 1,
        children: [{ size: 2, at: { date: at } }],
      })
    })

    it.each([['{"s":'], ['{"s":"a"} x'], [Buffer.from('{"s":"\xff"}', 'latin1')]])(
      'rejects broken JSON: %s',
      async (body) => {
        const response = send('/api/kinds', { method: 'POST', headers: JSON_TYPE, body })
        expect(await readJson(response)).toMatchObject({ status: 400, code: 'MALFORMED_BODY' })
      },
    )

    it('serves a request without a body, whatever its content type', async () => {
      expect(await getParsedInput('/kinds', { method: 'POST' })).toEqual({})
      expect(await getParsedInput('/kinds', { method: 'POST', body: [] })).toEqual({})
      expect(await getParsedInput('/u/a', { method: 'DELETE', headers: JSON_TYPE })).toEqual({ id: 'a' })
    })

    it('reads the body of a DELETE, along with its query', async () => {
      expect(await getParsedInput('/kinds?n=1', json('DELETE', { s: 'a' }))).toEqual({ n: 1, s: 'a' })
    })

    it.each([
      'Application/JSON; charset=UTF-8',
      'application/json;charset="utf-8"',
      'application/merge-patch+json',
    ])('reads %s', async (type) => {
      expect(await getParsedInput('/kinds', json('POST', { s: 'é' }, { 'content-type': type }))).toEqual({
        s: 'é',
      })
    })

    it('skips a byte-order mark', async () => {
      expect(
        await getParsedInput('/kinds', { method: 'POST', headers: JSON_TYPE, body: '\uFEFF{"n":1}' }),
      ).toEqual({
        n: 1,
      })
    })

    it('joins a character that is split across chunks', async () => {
      const bytes = Buffer.from('{"s":"订"}')
      const body = [bytes.subarray(0, 7), bytes.subarray(7)]
      expect(await getParsedInput('/kinds', { method: 'POST', headers: JSON_TYPE, body })).toEqual({
        s: '订',
      })
    })

    it('sends a bigint as a string', async () => {
      expect(await readJson(send('/api/bigint'))).toEqual({ big: '18446744073709551616' })
    })
  })

  it('keeps a file and its name intact through upload and download', async () => {
    const response = await send(
      '/api/upload',
      await encodeMultipart({ file: new File(['ä,订\r\n'], 'März 订单.csv') }),
    )
    expect(await response.text()).toBe('ä,订\r\n')
    expect(response.headers.get('content-disposition')).toBe(
      `attachment; filename="M_rz __.csv"; filename*=UTF-8''M%C3%A4rz%20%E8%AE%A2%E5%8D%95.csv`,
    )
  })

  it('never touches a prototype', async () => {
    const text =
      '__proto__[polluted]=1&constructor[prototype][polluted]=1&constructor[polluted]=1&anything[__proto__][polluted]=1'
    const body = '{"__proto__":{"polluted":1,"n":1},"constructor":{"prototype":{"polluted":1}}}'
    expect(JSON.stringify(await getParsedInput(`/kinds?${text}`))).toBe(
      '{"anything":{"__proto__":{"polluted":"1"}}}',
    )
    await getParsedInput('/kinds', { method: 'POST', headers: FORM, body: text })
    await getParsedInput('/kinds', await encodeMultipart({ '__proto__[polluted]': '1' }))
    expect(await getParsedInput('/kinds', { method: 'POST', headers: JSON_TYPE, body })).toEqual({})
    expect(await readJson(send('/api/polluted'))).toBe(false)
  })

  it('hides the message of an unexpected error', async () => {
    const response = await send('/api/throws')
    expect(response.status).toBe(500)
    expect(await response.text()).not.toContain('password')
  })

  it.each([
    ['query', '/api/wait/query', {}],
    ['mutation', '/api/wait', json('POST', { name: 'mutation' })],
  ])('aborts the signal of a %s when the client disconnects', async (name, path, call) => {
    const state = async () => (await readJson(send('/api/waits')))[name]
    const caller = new AbortController()
    const pending = send(path, { ...call, signal: caller.signal }).catch(() => undefined)
    await expect.poll(state, { timeout: 20_000 }).toBe('waiting')
    caller.abort()
    await expect.poll(state, { timeout: 20_000 }).toBe('aborted')
    await pending
  })
}
