import { expect, it } from 'vitest'
import { prepareConsoleHeaders } from './page-headers.ts'

it.each([
  ['https://orders.example.com', 'max-age=31536000'],
  ['http://orders.example.com', undefined],
  [undefined, undefined],
])('sends HSTS only when the public URL uses HTTPS: %s', (publicUrl, expected) => {
  expect(prepareConsoleHeaders({ headers: {} }, { publicUrl })['strict-transport-security']).toBe(expected)
})

it('allows eval in development alone', () => {
  const getPolicy = (dev: boolean) =>
    prepareConsoleHeaders({ headers: {} }, { publicUrl: undefined, dev })['content-security-policy']
  expect(getPolicy(true)).toContain("'unsafe-eval'")
  expect(getPolicy(false)).not.toContain("'unsafe-eval'")
})
