import { expect, it } from 'vitest'
import { addKey, isScan } from './key-burst.ts'

/** Types into a field that holds "DN", with these pauses before each key. */
function type(text: string, gaps: number[]) {
  let [burst, at, value] = [undefined, 0, 'DN']
  for (const [index, key] of [...text].entries()) {
    burst = addKey(burst, key, (at += gaps[index] ?? gaps.at(-1)), value)
    value += key
  }
  return burst
}

it('tells a scan from what was typed before it', () => {
  const burst = type('7MUG', [200, 900, 10])
  expect(burst).toMatchObject({ text: 'MUG', valueBefore: 'DN7' })
  expect(isScan(burst, burst.lastKeyAt + 10, false)).toBe(true)
})

it.each([
  ['MUG', 150, false, false],
  ['120', 10, true, false],
  ['14.50', 10, true, false],
  ['85123', 10, true, true],
])(
  'takes %s, at %i ms a key, in a number field (%s) for a scan: %s',
  (text, gap, isNumberField, expected) => {
    const burst = type(text, [gap])
    expect(isScan(burst, burst.lastKeyAt + gap, isNumberField)).toBe(expected)
  },
)
