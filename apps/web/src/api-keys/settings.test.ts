import { newClient } from '@waybill/api/schemas'
import { expect, it } from 'vitest'
import { changesOf, NEW_DRAFT, placeFault, settingsOf } from './settings.ts'

const start = { ...NEW_DRAFT, name: 'Shop', channel: 'WEB', expiresAt: '2020-01-01 00:00:00' }

it('sends only what was edited, and null for what was emptied', () => {
  expect(changesOf(start, structuredClone(start))).toEqual({})
  expect(changesOf(start, { ...start, channel: ' ', envelope: true })).toEqual({
    channel: null,
    envelope: true,
  })
})

it.each(['null', '0', '[]', '"EC"', '{', '-----BEGIN PUBLIC KEY-----'])(
  'refuses %s as a public key rather than dropping it',
  (publicKey) => {
    const { error } = newClient.safeParse(settingsOf({ ...start, publicKey }))
    expect(error?.issues.map(({ path }) => path)).toEqual([['publicKey']])
  },
)

it('names the address that a fault means, however the list is spaced', () => {
  const draft = { ...start, allowIps: '\n192.0.2.1,  2001:db8::/32\n\noffice\n' }
  expect(settingsOf(draft).allowIps).toEqual(['192.0.2.1', '2001:db8::/32', 'office'])
  expect(placeFault('allowIps.2', 'No.', draft)).toEqual(['allowIps', 'office: No.'])
})
