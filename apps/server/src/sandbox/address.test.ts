import { expect, it } from 'vitest'
import { getSandboxAddress } from './address.ts'

it.each([
  [
    'postgres://app:secret@db.example:6432/shop?sslmode=disable',
    'postgres://app:secret@db.example:6432/shop_practice?sslmode=disable',
  ],
  ['postgres://app@/shop?host=/run/postgresql', 'postgres://app@/shop_practice?host=/run/postgresql'],
  ['postgres://app@db.example/my%20shop', 'postgres://app@db.example/my%20shop_practice'],
])('puts the sandbox of %s on the same server', (real, expected) => {
  expect(getSandboxAddress(real).url).toBe(expected)
})

it('gives a database with the longest name a sandbox whose name is not truncated', () => {
  expect(getSandboxAddress(`postgres://app@db.example/${'x'.repeat(63)}`).name).toMatch(
    /^waybill_\w{16}_practice$/,
  )
})
