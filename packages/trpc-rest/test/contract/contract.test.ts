import { afterAll, beforeAll, describe } from 'vitest'
import { testDefaults } from './defaults.ts'
import { testFeatures } from './features.ts'
import { hosts, type Host } from './hosts.ts'
import { testInputs } from './inputs.ts'
import { testRoundTrip } from './round-trip.ts'

describe.each(Object.entries(hosts))('on %s', (_, start) => {
  let host: Host | undefined
  beforeAll(async () => {
    host = await start()
  }, 300_000)
  afterAll(() => host?.stop())

  const send: Host['send'] = (path, call) => host!.send(path, call)
  describe('inputs', () => testInputs(send))
  describe('defaults', () => testDefaults(send))
  describe('features', () => testFeatures(send))
  describe('round trip', () => testRoundTrip(send))
})
