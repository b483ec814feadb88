import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { beforeEach, expect, it } from 'vitest'
import { createBookshelfServer } from './server.ts'

let origin: string

beforeEach(async () => {
  const server = createBookshelfServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return () => server.close()
})

function send(method: string, path: string, body?: object, headers: Record<string, string> = {}) {
  return fetch(origin + path, {
    method,
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  })
}

const middlemarch = { title: 'Middlemarch', author: 'George Eliot' }

it('adds, lists and removes books', async () => {
  const added = await send('POST', '/api/books', middlemarch)
  expect([added.status, added.headers.get('location')]).toEqual([201, '/api/books/1'])
  await send('POST', '/api/books', { title: 'Emma', author: 'Jane Austen', finished: true })

  const unread = await send('GET', '/api/books?finished=false&fields=title')
  expect(await unread.json()).toEqual([{ title: 'Middlemarch' }])

  expect((await send('DELETE', '/api/books/1')).status).toBe(204)
  expect(await (await send('GET', '/api/books/1')).json()).toMatchObject({ status: 404, code: 'NOT_FOUND' })
})

it('uses the ETag to skip a read and to reject a stale write', async () => {
  await send('POST', '/api/books', middlemarch)
  const etag = (await send('GET', '/api/books/1')).headers.get('etag') ?? ''

  expect((await send('GET', '/api/books/1', undefined, { 'if-none-match': etag })).status).toBe(304)
  expect((await send('PATCH', '/api/books/1', { finished: true }, { 'if-match': etag })).status).toBe(200)
  expect((await send('PATCH', '/api/books/1', { finished: false }, { 'if-match': etag })).status).toBe(412)
})

it('serves its OpenAPI document', async () => {
  expect(await (await send('GET', '/openapi.json')).json()).toMatchObject({
    paths: { '/books/{id}': { patch: { summary: 'Change a book' } } },
    components: { schemas: { Book: { type: 'object' } } },
  })
})
