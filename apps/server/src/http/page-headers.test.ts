import { expect, it } from 'vitest'
import { guardConsole } from './page-headers.ts'

it.each([
  ['https://orders.example.com', 'max-age=31536000'],
  ['http://orders.example.com', undefined],
  [undefined, undefined],
])('holds browsers to HTTPS only when the public URL has it: %s', (publicUrl, expected) => {
  expect(guardConsole({ headers: {} }, { publicUrl })['strict-transport-security']).toBe(expected)
})

it('allows eval in development alone', () => {
  const policy = (dev: boolean) =>
    guardConsole({ headers: {} }, { publicUrl: undefined, dev })['content-security-policy']
  expect(policy(true)).toContain("'unsafe-eval'")
  expect(policy(false)).not.toContain("'unsafe-eval'")
})
