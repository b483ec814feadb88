import { expect, it } from 'vitest'
import { hashContent } from './content-hash.ts'

it('gives distinct hashes to half a million similar responses', () => {
  const hashes = new Set<string>()
  for (let a = 0; a < 1000; a++)
    for (let b = 0; b < 500; b++) hashes.add(hashContent(`{"onHand":${a},"reserved":${b}}`))
  expect(hashes.size).toBe(500_000)
})

it('depends on every bit of a long body, and on its length', () => {
  const body = new Uint8Array(40_000)
  const hashes = new Set([hashContent(body), hashContent(body.subarray(1))])
  const places = [0, 16_380, 39_992].flatMap((start) => Array.from({ length: 8 }, (_, n) => start + n))
  for (const at of places) for (let bit = 0; bit < 8; bit++) hashes.add(hashContent(body.with(at, 1 << bit)))
  expect(hashes.size).toBe(2 + places.length * 8)
})

it('depends on the text alone, to its last character', () => {
  const text = '订😀x'.repeat(5000)
  const hash = hashContent(text)
  expect(hash).toMatch(/^[\w-]{10}$/)
  expect(hashContent(`${text.slice(0, -1)}y`)).not.toBe(hash)
  hashContent('z'.repeat(20_000))
  expect(hashContent(text)).toBe(hash)
})
