import fc from 'fast-check'
import { expect, it } from 'vitest'
import { getCallerAddress, isInRanges, isIpRange, getNetwork } from './ip-addresses.ts'

it.each([
  ['203.0.113.9', '203.0.113.0/24', true],
  ['203.0.114.9', '203.0.113.0/24', false],
  ['203.0.113.9', '203.0.113.9', true],
  ['::ffff:203.0.113.9', '203.0.113.0/24', true],
  ['203.0.113.9', '::ffff:203.0.113.0/120', true],
  ['2001:db8::1', '2001:db8::/32', true],
  ['2001:db9::1', '2001:db8::/32', false],
  ['2001:db8::1', '0.0.0.0/0', false],
  ['203.0.113.9', '::/0', false],
  ['unknown', '0.0.0.0/0', false],
])('%s in %s is %s', (address, range, expected) => expect(isInRanges(address, [range])).toBe(expected))

it.each([
  '',
  '10.1',
  '010.0.0.1',
  '0x7f.0.0.1',
  '10.0.0.0/33',
  '::/129',
  '10.0.0.0/',
  'example.com',
  'fe80::1%eth0',
])('%j is no range', (text) => expect(isIpRange(text)).toBe(false))

it.each([
  ['198.51.100.1', '203.0.113.9', '198.51.100.1'],
  ['10.0.0.1', undefined, '10.0.0.1'],
  ['::ffff:10.0.0.1', '203.0.113.9', '203.0.113.9'],
  ['10.0.0.1', '192.0.2.1, 203.0.113.9, 10.0.0.2', '203.0.113.9'],
  ['10.0.0.1', '203.0.113.9:4711', '203.0.113.9'],
  ['10.0.0.1', '[2001:DB8::1]:4711', '2001:db8::1'],
  ['10.0.0.1', '192.0.2.1, junk', 'unknown'],
])('a request from %s for %s comes from %s', (peer, forwardedFor, expected) => {
  expect(getCallerAddress(peer, forwardedFor, ['10.0.0.0/8'])).toBe(expected)
})

it('lets nothing that a caller writes into X-Forwarded-For change its address', () => {
  const forged = fc.array(fc.oneof(fc.ipV4(), fc.ipV6(), fc.string(), fc.constant('10.0.0.7')))
  fc.assert(
    fc.property(forged, (hops) => {
      expect(getCallerAddress('203.0.113.9', hops.join(), ['10.0.0.0/8'])).toBe('203.0.113.9')
      expect(getCallerAddress('10.0.0.1', [...hops, '203.0.113.9'].join(), ['10.0.0.0/8'])).toBe(
        '203.0.113.9',
      )
    }),
    { seed: 1 },
  )
})

it('counts an IPv6 /64 as one address', () => {
  expect(getNetwork('2001:db8:0:1::1')).toBe(getNetwork('2001:db8:0:1:ffff::2'))
  expect(getNetwork('2001:db8:0:1::1')).not.toBe(getNetwork('2001:db8:0:2::1'))
})
