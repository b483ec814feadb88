import { existsSync } from 'node:fs'
import path from 'node:path'
import { buildSchema, DangerousChangeType, findBreakingChanges, findDangerousChanges } from 'graphql'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { createTempFolder } from '@waybill/testing/command'
import { emptyDatabase } from '@waybill/testing/database'
import { Build, CHECKOUT, type Server } from './support/build.ts'
import { describeCommands, probeSettings } from './support/describe-cli.ts'
import { describePackages } from './support/describe-packages.ts'
import {
  describeMetrics,
  describeWebhookEvents,
  fetchGraphqlSchema,
  fetchOpenApi,
  probeProcedures,
} from './support/describe-server.ts'
import { startFakeServer } from './support/fake-server.ts'
import { findOpenApiBreaks } from './support/openapi-breaks.ts'
import { listReleases } from './support/release.ts'

const DATABASE_URL = await emptyDatabase()
const build = new Build(CHECKOUT, { DATABASE_URL, WAYBILL_SECRET: 'a secret for tests only' })
let server: Server
let key: string

beforeAll(async () => {
  key = (await build.createClient('--name=Test', '--scopes=*')).key
  server = await build.start()
})
afterAll(() => server?.stop())

describe.each(listReleases())('a program written against $name still finds', (release) => {
  const findMissing = (file: string, current: string[]) =>
    release.readLines(file).filter((line) => !current.includes(line))

  it('every route, field, value and error code of the OpenAPI document', async () => {
    expect(await findOpenApiBreaks(release.readJson('openapi.json'), await fetchOpenApi(server.url))).toEqual(
      [],
    )
  })

  it('every webhook event type', async () => {
    expect(findMissing('webhook-events.txt', describeWebhookEvents(await fetchOpenApi(server.url)))).toEqual(
      [],
    )
  })

  it('the GraphQL schema, with its defaults', async () => {
    const released = buildSchema(release.readText('schema.graphql'))
    const current = await fetchGraphqlSchema(server.url, key)
    const changedDefaults = findDangerousChanges(released, current).filter(
      ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
    )
    expect([...findBreakingChanges(released, current), ...changedDefaults]).toEqual([])
  })

  it('every tRPC procedure, as the same type', async () => {
    const paths = release.readLines('procedures.txt').map((line) => line.split(' ')[0])
    expect(findMissing('procedures.txt', await probeProcedures(server.url, paths))).toEqual([])
  })

  it('every metric and label', async () => {
    expect(findMissing('metrics.txt', await describeMetrics(server.url, key))).toEqual([])
  })

  it('every command, argument and flag', async () => {
    expect(findMissing('cli.txt', await describeCommands(build))).toEqual([])
  })

  it('every setting', async () => {
    expect(
      findMissing('settings.txt', await probeSettings(build, release.readLines('settings.txt'))),
    ).toEqual([])
  })

  it('every export of the published packages', () => {
    expect(findMissing('packages.txt', describePackages(CHECKOUT))).toEqual([])
  })
})

it('takes each setting in its released form, and keeps its secret in WAYBILL_DATA_DIR', async () => {
  const [dataDir, dhl] = [createTempFolder(), await startFakeServer()]
  onTestFinished(dhl.close)
  const configured = new Build(CHECKOUT, {
    DATABASE_URL,
    HOST: '127.0.0.1',
    WAYBILL_ADDRESS_RATE_LIMIT: '50/1s',
    WAYBILL_CLIENT_TIMEOUT: '3600',
    WAYBILL_CORS_ORIGINS: 'https://shop.example.com, https://other.example.com',
    WAYBILL_DATA_DIR: dataDir,
    WAYBILL_DHL_API_KEY: 'test',
    WAYBILL_DHL_CALLS_PER_DAY: '1000',
    WAYBILL_DHL_URL: dhl.url,
    WAYBILL_LOG_LEVEL: 'silent',
    WAYBILL_MAX_REQUESTS: '100000',
    WAYBILL_POOL_SIZE: '1',
    WAYBILL_PUBLIC_URL: 'https://orders.example.com',
    WAYBILL_RATE_LIMIT: 'none',
    WAYBILL_ROUTE_RATE_LIMITS: 'exports.create=10/1h,orders.list=100/60s',
    WAYBILL_SECRET: '',
    WAYBILL_STATEMENT_TIMEOUT: '600',
    WAYBILL_TRUSTED_PROXIES: '127.0.0.1,10.0.0.0/8',
    WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'false',
  })
  expect(await configured.run('check')).toMatchObject({ status: 0, stderr: '' })
  expect(existsSync(path.join(dataDir, 'secret'))).toBe(true)
})
