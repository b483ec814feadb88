import { Readable } from 'node:stream'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { encodeMultipart } from '../../test/contract/multipart.ts'
import { json, readJson, route, serve } from '../../test/serve.ts'

const describeFile = async (file: File) => ({
  name: file.name,
  type: file.type,
  bytes: [...new Uint8Array(await file.arrayBuffer())],
})
const input = z.object({ files: z.array(z.file()).default([]), text: z.string().optional() })
const send = serve(
  {
    form: route('POST', '/form', { bodyLimit: 5000 })
      .input(input)
      .mutation(async ({ input }) => ({ ...input, files: await Promise.all(input.files.map(describeFile)) })),
    raw: route('POST', '/raw', { rawBody: 'file', bodyLimit: 5000 })
      .input(z.object({ file: z.file(), n: z.number().optional() }))
      .mutation(async ({ input }) => ({ n: input.n, ...(await describeFile(input.file)) })),
  },
  { limits: { body: 1000 } },
)

const post = (body: string | Buffer, type = 'multipart/form-data; boundary="b"') =>
  send('/form', { method: 'POST', body, headers: { 'content-type': type } })
const TEXT_PART = '--b\r\nContent-Disposition: form-data; name=text\r\n\r\n'

it('reads any files, wherever the chunks are cut', async () => {
  const content = fc.array(fc.constantFrom(13, 10, 45, 0, 255), { maxLength: 60 })
  const name = fc.string({ unit: fc.constantFrom(...'a ;="订\n'), minLength: 1 })
  const files = fc.array(fc.record({ name, type: fc.constant('text/csv'), bytes: content }), { maxLength: 3 })
  const property = fc.asyncProperty(files, fc.integer({ min: 1, max: 90 }), async (files, size) => {
    const { body, ...init } = await encodeMultipart([
      ['text', '订'],
      ...files.map(({ name, type, bytes }): [string, File] => [
        'files',
        new File([Buffer.from(bytes)], name, { type }),
      ]),
    ])
    const chunks = Array.from({ length: Math.ceil(body.length / size) }, (_, n) =>
      body.subarray(n * size, (n + 1) * size),
    )
    const response = send('/form', { ...init, body: Readable.from(chunks), duplex: 'half' })
    expect(await readJson(response)).toEqual({ text: '订', files })
  })
  await fc.assert(property, { seed: 7578, numRuns: 200 })
})

it('skips a preamble, an epilogue and a file input that was left empty', async () => {
  const empty = '--b\r\nContent-Disposition: form-data; name="files"; filename=""\r\n\r\n\r\n'
  expect(await readJson(post(`hello\r\n${empty}${TEXT_PART}a\r\n--b--\r\nbye`))).toEqual({
    text: 'a',
    files: [],
  })
})

it.each([
  ['no boundary', `${TEXT_PART}a\r\n--b--`, 'multipart/form-data'],
  ['no closing boundary', `${TEXT_PART}a`, undefined],
  ['a part without a name', '--b\r\nContent-Type: text/plain\r\n\r\na\r\n--b--', undefined],
  ['a field that is not UTF-8', Buffer.from(`${TEXT_PART}\xff\r\n--b--`, 'latin1'), undefined],
  ['no parts in it', 'a', undefined],
])('rejects a form with %s', async (_, body, type) => {
  expect(await readJson(post(body, type))).toMatchObject({ status: 400, code: 'MALFORMED_BODY' })
})

const buildFilePart = (parameters: string) =>
  `--b\r\nContent-Disposition: form-data; name="files"; ${parameters}\r\n\r\nx\r\n`
const UNFINISHED_PART = '--b\r\nContent-Disposition: form-data; name=text\r\n'

it.each([
  ['a body that ends within the headers of a part', `${TEXT_PART}a\r\n${UNFINISHED_PART}`],
  ['a boundary within the headers of the only part', `${UNFINISHED_PART}--b--`],
  ['a boundary within the headers of the first part', `${UNFINISHED_PART}${TEXT_PART}a\r\n--b--`],
  ['a boundary within the headers of a later part', `${TEXT_PART}a\r\n${UNFINISHED_PART}--b--`],
  ['a file name that is not UTF-8', Buffer.from(`${buildFilePart('filename="\xe4"')}--b--`, 'latin1')],
  ['an encoded file name that is not UTF-8', `${buildFilePart("filename*=UTF-8''%E4")}--b--`],
])('rejects %s', async (_, body) => {
  expect(await readJson(post(body))).toMatchObject({ status: 400, code: 'MALFORMED_BODY' })
})

it('limits the headers of a part to 8 KiB', async () => {
  const send = serve({
    form: route('POST', '/form')
      .input(input)
      .mutation(() => null),
  })
  const getStatus = async (length: number) =>
    (await send('/form', await encodeMultipart({ files: new File([], 'a'.repeat(length)) }))).status
  expect([await getStatus(8000), await getStatus(8192)]).toEqual([200, 400])
})

it('accepts a file name that really contains U+FFFD', async () => {
  const { files } = await readJson(post(`${buildFilePart('filename="\uFFFD.csv"')}--b--`))
  expect(files).toMatchObject([{ name: '\uFFFD.csv' }])
})

it.each(['', '--b--\r\n', '--b--\r\nbye'])('accepts the empty form %j', async (body) => {
  expect(await readJson(post(body))).toEqual({ files: [] })
})

it('finds the closing boundary wherever a chunk ends', async () => {
  const body = Buffer.from(`${TEXT_PART}a--\r\n--b--\r\n`)
  const headers = { 'content-type': 'multipart/form-data; boundary=b' }
  for (let at = 1; at < body.length; at++) {
    const chunks = Readable.from([body.subarray(0, at), body.subarray(at)])
    const response = send('/form', { method: 'POST', headers, body: chunks, duplex: 'half' })
    expect(await readJson(response)).toEqual({ text: 'a--', files: [] })
  }
})

it("gives the route's limit to files, and not to fields or JSON", async () => {
  const file = (size: number): [string, File] => ['files', new File(['x'.repeat(size)], 'a')]
  const getErrorDetail = async (init: RequestInit) => (await readJson(send('/form', init))).detail
  expect((await send('/form', await encodeMultipart([file(2500), file(2500)]))).status).toBe(200)
  expect(await getErrorDetail(await encodeMultipart([file(2500), file(2501)]))).toContain('5000 B')
  expect(await getErrorDetail(await encodeMultipart({ text: 'x'.repeat(1001) }))).toContain('1000 B')
  expect(await getErrorDetail(json('POST', { text: 'x'.repeat(1001) }))).toContain('1000 B')
})

it.each(['application/x-www-form-urlencoded', 'application/json', 'text/csv; charset=gbk'])(
  'accepts a raw body of %s as the file',
  async (type) => {
    const headers = {
      'content-type': type,
      'content-disposition': "attachment; filename*=UTF-8''%E8%AE%A2.csv",
    }
    const response = send('/raw?n=1', { method: 'POST', body: Buffer.from([255, 0]), headers })
    expect(await readJson(response)).toEqual({ n: 1, name: '订.csv', type, bytes: [255, 0] })
  },
)

it('reports a missing file when a raw body is empty', async () => {
  expect((await readJson(send('/raw', { method: 'POST', body: '' }))).errors).toMatchObject([
    { pointer: '#/file' },
  ])
})
