import { newClient } from '@waybill/api/schemas'
import { expect, it } from 'vitest'
import { DEFAULT_SETTINGS_DRAFT, diffSettings, mapFieldError, toSettings } from './settings.ts'

const start = { ...DEFAULT_SETTINGS_DRAFT, name: 'Shop', channel: 'WEB', expiresAt: '2020-01-01 00:00:00' }

it('sends only what was edited, and null for what was emptied', () => {
  expect(diffSettings(start, structuredClone(start))).toEqual({})
  expect(diffSettings(start, { ...start, channel: ' ', envelope: true })).toEqual({
    channel: null,
    envelope: true,
  })
})

it.each(['null', '0', '[]', '"EC"', '{', '-----BEGIN PUBLIC KEY-----'])(
  'rejects %s as a public key rather than dropping it',
  (publicKey) => {
    const { error } = newClient.safeParse(toSettings({ ...start, publicKey }))
    expect(error?.issues.map(({ path }) => path)).toEqual([['publicKey']])
  },
)

it('names the invalid IP address, however the list is spaced', () => {
  const draft = { ...start, allowIps: '\n192.0.2.1,  2001:db8::/32\n\noffice\n' }
  expect(toSettings(draft).allowIps).toEqual(['192.0.2.1', '2001:db8::/32', 'office'])
  expect(mapFieldError('allowIps.2', 'No.', draft)).toEqual(['allowIps', 'office: No.'])
})
