import fc from 'fast-check'
import { expect, it } from 'vitest'
import { bodyOf } from '../serve.ts'
import type { Call, Host } from './hosts.ts'
import { multipart } from './multipart.ts'
import { tagged } from './router.ts'

const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'&=+%,[]{}"\\ 0') }),
  fc.constantFrom('', '007', 'true', 'null', '[1]', '{"a":1}', '2026-01-02', '\uFEFFa'),
)
// JSON has no -0, and text has no way to say "an empty array".
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)
const some = <T>(element: fc.Arbitrary<T>) => fc.array(element, { minLength: 1, maxLength: 4 })

const values = fc.record(
  {
    b: fc.boolean(),
    n: number,
    s: text,
    t: some(text),
    numbers: some(number),
    letters: some(fc.constantFrom('A', 'B')),
    filter: fc.record({ min: number, tags: some(text) }, { requiredKeys: ['min'] }),
    lines: some(fc.record({ sku: text, quantity: number })),
    at: fc.date({ noInvalidDate: true }),
    big: fc.bigInt(),
    level: fc.constantFrom(1, 2),
  },
  { requiredKeys: ['b'] },
)

function entriesOf(value: unknown, name = ''): [string, string][] {
  if (value instanceof Date) return [[name, value.toISOString()]]
  if (typeof value !== 'object' || value === null) return [[name, String(value)]]
  return Object.entries(value).flatMap(([key, inner]) => {
    const repeats = Array.isArray(value) && typeof inner !== 'object'
    return entriesOf(inner, repeats ? name : name ? `${name}[${key}]` : key)
  })
}

const post = (type: string, body: string) => ({ method: 'POST', headers: { 'content-type': type }, body })
const encoded = (value: unknown) => new URLSearchParams(entriesOf(value)).toString()

const ways: Record<string, (value: unknown) => Promise<[query: string, call?: Call]>> = {
  query: async (value) => [`?${encoded(value)}`],
  form: async (value) => ['', post('application/x-www-form-urlencoded', encoded(value))],
  JSON: async (value) => [
    '',
    post(
      'application/json',
      JSON.stringify(value, (_, inner) => (typeof inner === 'bigint' ? String(inner) : inner)),
    ),
  ],
  multipart: async (value) => {
    // FormData itself rewrites line breaks.
    fc.pre(entriesOf(value).every(([, text]) => !/[\r\n]/.test(text)))
    return ['', await multipart(entriesOf(value))]
  },
}

export function roundTrip(send: Host['send']) {
  it.each(Object.entries(ways))('gets the same values back through %s', async (_, encode) => {
    const property = fc.asyncProperty(values, async (value) => {
      const [query, call] = await encode(value)
      expect(await bodyOf(send(`/api/kinds${query}`, call))).toEqual({ input: tagged(value) })
    })
    await fc.assert(property, { seed: 20261221, numRuns: 150 })
  })
}
