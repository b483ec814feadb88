import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { errorCatalog } from '@waybill/api'
import { launch, createTempFolder } from '@waybill/testing/command'
import { startWaybill } from '@waybill/testing/waybill'
import openapiTS, { astToString } from 'openapi-typescript'
import { describe, expect, it } from 'vitest'

const { url, anonymous, api, admin } = await startWaybill()
const document = await anonymous.read('/openapi.json')
const resolve = (node) =>
  node?.$ref
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((parent, key) => parent[key], document)
    : node

it("passes Redocly's recommended rules", async () => {
  const folder = createTempFolder()
  writeFileSync(path.join(folder, 'openapi.json'), JSON.stringify(document))
  const cli = createRequire(import.meta.url).resolve('@redocly/cli/bin/cli.js')
  const quiet = { REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' }
  const { stdout } = await launch(
    process.execPath,
    [cli, 'lint', 'openapi.json', '--extends=recommended', '--format=json'],
    quiet,
    folder,
  ).ended
  expect(
    JSON.parse(stdout).problems.map(({ message, location }) => `${message} ${location[0].pointer}`),
  ).toEqual([])
}, 120_000)

it('is read by openapi-typescript', async () => {
  expect(astToString(await openapiTS(structuredClone(document)))).toMatch(/Order: \{[^]*totalAmount: string/)
})

/** The fields below a schema that have no description. */
function listUndescribedFields(schema, at: string): string[] {
  if (!schema || schema.$ref) return []
  const described = (field) => resolve(field).description ?? field.description ?? field.anyOf?.some(described)
  return [
    ...Object.entries(schema.properties ?? {}).flatMap(([name, field]) => [
      ...(described(field) ? [] : [`${at}.${name}`]),
      ...listUndescribedFields(field, `${at}.${name}`),
    ]),
    ...[schema.items, ...(schema.anyOf ?? [])].flatMap((inner) => listUndescribedFields(inner, at)),
  ]
}

it('describes every field of every named schema', () => {
  expect(
    Object.entries(document.components.schemas).flatMap(([name, schema]) =>
      listUndescribedFields(schema, name),
    ),
  ).toEqual([])
})

const operations = Object.entries(document.paths).flatMap(([template, item]) =>
  Object.entries(item).map(([method, operation]) => ({ name: `${method} ${template}`, ...operation })),
)

describe.each(operations)('$name', ({ name, summary, parameters = [], requestBody, responses }) => {
  it('has a summary, described inputs, an example and its errors', () => {
    expect(summary).toBeTruthy()
    expect(parameters.map(resolve).filter(({ description }) => !description)).toEqual([])
    const body = requestBody?.content['application/json']
    expect(listUndescribedFields(body?.schema, name)).toEqual([])
    const success = resolve(responses[200] ?? responses[201] ?? responses[202])?.content['application/json']
    for (const media of [requestBody?.required && body, success].filter(Boolean))
      expect(media.example ?? media.examples).toBeDefined()
    expect(Object.keys(responses)).toEqual(expect.arrayContaining(['400', '500']))
  })
})

it('has an example order that is accepted unchanged', async () => {
  await admin.samples.load()
  const { example } = document.paths['/orders'].post.requestBody.content['application/json']
  expect((await api.post('/orders', example)).status).toBe(201)
})

it('has a page for each error code, for programs and for browsers', async () => {
  for (const [code, { number }] of errorCatalog) {
    expect(await anonymous.read(`/errors/${code}`)).toMatchObject({ code, codeNumber: number })
  }
  expect(new Set([...errorCatalog.values()].map(({ number }) => number)).size).toBe(errorCatalog.size)
  const page = await anonymous
    .with({ accept: 'text/html,application/xml;q=0.9,*/*;q=0.8', 'accept-language': 'zh' })
    .get('/errors/STOCK_NOT_ENOUGH')
  expect(page.text).toContain('<h1>库存不足</h1>')
  expect((await anonymous.get('/errors/constructor')).status).toBe(404)
})

it('serves the reference with its scripts from its own host', async () => {
  const page = await (await fetch(`${url}/docs`)).text()
  const assets = [...page.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, source]) => source)
  expect(assets).toHaveLength(3)
  for (const asset of assets) expect([asset[0], (await fetch(url + asset)).status]).toEqual(['/', 200])
})
