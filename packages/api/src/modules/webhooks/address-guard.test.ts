import { describe, expect, it } from 'vitest'
import { PrivateAddressError, isPublicAddress, hasPrivateHost, createPublicLookup } from './address-guard.ts'

const words = (text: string) => text.trim().split(/\s+/)

it.each(
  words(`
    0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.1 127.0.0.1 127.255.255.254 169.254.169.254 172.16.0.1 172.31.255.255
    192.0.0.8 192.0.2.1 192.168.1.1 198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255
    :: ::1 ::7f00:1 ::127.0.0.1 ::ffff:127.0.0.1 ::ffff:8.8.8.8 ::ffff:0:a00:1 64:ff9b::a00:1 64:ff9b:1::1
    100::1 2001::1 2001:db8::1 2002:7f00:1:: 4000::1 fc00::1 fd00:ec2::254 fe80::1 fe80::1%eth0 fec0::1 ff02::1
    example.com 8.8.8`),
)('treats %s as not public', (address) => {
  expect(isPublicAddress(address)).toBe(false)
})

it.each(words('8.8.8.8 100.128.0.1 172.32.0.1 2606:4700::1111'))('treats %s as public', (address) => {
  expect(isPublicAddress(address)).toBe(true)
})

it.each(
  words(`
    localhost LOCALHOST. shop.localhost 127.1 127.0.0.1. 0x7f.0.0.1 0177.0.0.1 2130706433 0 ①②⑦.0.0.1
    [::1] [::ffff:10.0.0.1]`),
)('recognizes the host %s as private without a lookup', (host) => {
  expect(hasPrivateHost(new URL(`http://${host}/`))).toBe(true)
})

it.each(words('shop.example localhost.example 8.8.8.8 [2606:4700::1111]'))(
  'lets the host %s pass',
  (host) => {
    expect(hasPrivateHost(new URL(`http://${host}/`))).toBe(false)
  },
)

describe("a socket's lookup", () => {
  const lookUp = (addresses: string[], all: boolean) =>
    new Promise((resolve) => {
      const found = addresses.map((address) => ({ address, family: 4 }))
      createPublicLookup(async () => found)('shop.example', { all }, (error, ...rest) =>
        resolve(error ?? rest),
      )
    })

  it('returns the addresses that it checked, in either form', async () => {
    expect(await lookUp(['8.8.8.8'], false)).toEqual(['8.8.8.8', 4])
    expect(await lookUp(['8.8.8.8'], true)).toEqual([[{ address: '8.8.8.8', family: 4 }]])
  })

  it('rejects a name when any of its addresses is private', async () => {
    expect(await lookUp(['8.8.8.8', '10.0.0.1'], true)).toBeInstanceOf(PrivateAddressError)
  })
})
