import { sendQuery, read, recordStatements } from '@waybill/testing/graphql'
import { startWaybill } from '@waybill/testing/waybill'
import { getIntrospectionQuery } from 'graphql'
import { expect, it } from 'vitest'

const { api } = await startWaybill()

const repeat = (count: number, part: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => part(index)).join(' ')

const WIDE =
  '{ data { items { sku { product { skus { product { skus { skuId name price currency barcode tracked version productId } } } } } } } }'
const BY_VARIABLE = `query ($size: Int = 100) { orders(size: $size) ${WIDE} }`
const nested = (pairs: number, last: string) =>
  `{ sku(skuId: "A") { ${'stock { sku { '.repeat(pairs)} ${last} ${'} } '.repeat(pairs)} } }`
const bomb = (type: string, field: string) =>
  `${repeat(60, (n) => `fragment F${n} on ${type} { ...F${n + 1} ...F${n + 1} }`)} fragment F60 on ${type} { ${field} }`

it.each([
  ['depth', nested(4, 'stock { low }'), /depth of 11, and the limit is 10/],
  ['depth in a fragment', `${nested(4, '...More')} fragment More on Sku { stock { low } }`, /depth of 11/],
  ['cost', `{ orders(size: 100) ${WIDE} }`, /cost of 108,601, and the limit is 100,000/],
  ['cost by a variable', BY_VARIABLE, /cost of 108,601/, { size: 100 }],
  ["cost by a variable's default", BY_VARIABLE, /cost of 108,601/],
  [
    'cost by aliases',
    `{ ${repeat(5, (n) => `a${n}: orders { ...W }`)} } fragment W on OrderList ${WIDE}`,
    /cost of/,
  ],
  [
    'cost beside a negative size',
    `{ a: orders(size: 100) ${WIDE} b: orders(size: -100) ${WIDE} }`,
    /cost of/,
  ],
  ['cost by calls', `{ ${repeat(50, (n) => `a${n}: order(id: "x") { id }`)} }`, /cost of 100,050/],
  [
    'cost by IDs',
    'query ($ids: [ID!]) { products(ids: $ids) { data { skus { skuId name } } } }',
    /cost of 112,001/,
    { ids: Array(10_000).fill('x') },
  ],
  ['a fragment bomb', `{ order(id: "x") { ...F0 } } ${bomb('Order', 'id')}`, /limit of 500 fields/],
  [
    'an unused bomb',
    `{ __typename } fragment U on Query { __schema { ...F0 } } ${bomb('__Schema', 'description')}`,
    /500 fields/,
  ],
  ['a cycle', '{ ...A } fragment A on Query { ...B } fragment B on Query { ...A }', /A includes itself/],
  [
    'nested introspection',
    `{ __schema { types { ${'fields { type { '.repeat(3)} name ${'} } '.repeat(3)} } } }`,
    /introspection depth/,
  ],
  ['tokens', `{ ${'a { '.repeat(5000)}`, /limit of 2,000 tokens/],
  ['length', `{ __typename } #${'x'.repeat(50_000)}`, /limit of 50,000 characters/],
])('rejects %s before anything runs', async (_name, query, message, variables = undefined) => {
  const statements = await recordStatements(async () => {
    // The second time, the parsed query comes from a cache.
    for (let time = 0; time < 2; time++) {
      const { status, body } = await sendQuery(api, query, variables)
      expect([status, body.data]).toEqual([400, undefined])
      expect(body.errors[0].extensions.problem).toMatchObject({
        code: 'VALIDATION_FAILED',
        detail: expect.stringMatching(message),
      })
    }
  })
  expect(statements).toEqual([])
})

it('runs what is just within the limits', async () => {
  expect(await recordStatements(() => read(api, BY_VARIABLE, { size: 91 }))).toHaveLength(1)
  expect((await sendQuery(api, BY_VARIABLE, { size: 92 })).status).toBe(400)
  expect((await sendQuery(api, nested(4, 'name'))).body.errors[0].extensions.code).toBe('SKU_NOT_FOUND')
})

it('serves the fullest introspection query', async () => {
  const all = {
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
    inputValueDeprecation: true,
    oneOf: true,
  }
  expect((await read(api, getIntrospectionQuery(all))).__schema.mutationType).toBeNull()
})

it('names the limit in Chinese', async () => {
  const { body } = await sendQuery(api.with({ 'accept-language': 'zh-CN' }), nested(5, 'name'))
  expect(body.errors[0].message).toBe('查询深度为 12，上限为 10。')
})
