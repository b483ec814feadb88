import fc from 'fast-check'
import { expect, it } from 'vitest'
import { readJson } from '../serve.ts'
import type { Host, TestRequest } from './hosts.ts'
import { encodeMultipart } from './multipart.ts'
import { tagTypes } from './router.ts'

const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'&=+%,[]{}"\\ 0') }),
  fc.constantFrom('', '007', 'true', 'null', '[1]', '{"a":1}', '2026-01-02', '\uFEFFa'),
)
// JSON has no -0, and text has no way to say "an empty array".
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)
const nonEmptyArray = <T>(element: fc.Arbitrary<T>) => fc.array(element, { minLength: 1, maxLength: 4 })

const values = fc.record(
  {
    b: fc.boolean(),
    n: number,
    s: text,
    t: nonEmptyArray(text),
    numbers: nonEmptyArray(number),
    letters: nonEmptyArray(fc.constantFrom('A', 'B')),
    filter: fc.record({ min: number, tags: nonEmptyArray(text) }, { requiredKeys: ['min'] }),
    lines: nonEmptyArray(fc.record({ sku: text, quantity: number })),
    at: fc.date({ noInvalidDate: true }),
    big: fc.bigInt(),
    level: fc.constantFrom(1, 2),
  },
  { requiredKeys: ['b'] },
)

function toEntries(value: unknown, name = ''): [string, string][] {
  if (value instanceof Date) return [[name, value.toISOString()]]
  if (typeof value !== 'object' || value === null) return [[name, String(value)]]
  return Object.entries(value).flatMap(([key, inner]) => {
    const repeats = Array.isArray(value) && typeof inner !== 'object'
    return toEntries(inner, repeats ? name : name ? `${name}[${key}]` : key)
  })
}

const post = (type: string, body: string) => ({ method: 'POST', headers: { 'content-type': type }, body })
const toUrlEncoded = (value: unknown) => new URLSearchParams(toEntries(value)).toString()

const encoders: Record<string, (value: unknown) => Promise<[query: string, call?: TestRequest]>> = {
  query: async (value) => [`?${toUrlEncoded(value)}`],
  form: async (value) => ['', post('application/x-www-form-urlencoded', toUrlEncoded(value))],
  JSON: async (value) => [
    '',
    post(
      'application/json',
      JSON.stringify(value, (_, inner) => (typeof inner === 'bigint' ? String(inner) : inner)),
    ),
  ],
  multipart: async (value) => {
    // FormData itself rewrites line breaks.
    fc.pre(toEntries(value).every(([, text]) => !/[\r\n]/.test(text)))
    return ['', await encodeMultipart(toEntries(value))]
  },
}

export function testRoundTrip(send: Host['send']) {
  it.each(Object.entries(encoders))('gets the same values back through %s', async (_, encode) => {
    const property = fc.asyncProperty(values, async (value) => {
      const [query, call] = await encode(value)
      expect(await readJson(send(`/api/kinds${query}`, call))).toEqual({ input: tagTypes(value) })
    })
    await fc.assert(property, { seed: 20261221, numRuns: 150 })
  })
}
