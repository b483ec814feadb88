import { afterAll, beforeAll, describe } from 'vitest'
import { defaults } from './defaults.ts'
import { features } from './features.ts'
import { hosts, type Host } from './hosts.ts'
import { inputs } from './inputs.ts'
import { roundTrip } from './round-trip.ts'

describe.each(Object.entries(hosts))('on %s', (_, start) => {
  let host: Host | undefined
  beforeAll(async () => {
    host = await start()
  }, 300_000)
  afterAll(() => host?.stop())

  const send: Host['send'] = (path, call) => host!.send(path, call)
  describe('inputs', () => inputs(send))
  describe('defaults', () => defaults(send))
  describe('features', () => features(send))
  describe('round trip', () => roundTrip(send))
})
