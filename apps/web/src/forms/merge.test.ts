import fc from 'fast-check'
import { expect, it } from 'vitest'
import { mergeEdits, setAtPath } from './merge.ts'

const line = (key: string, quantity = '1', price = '5') => ({ key, quantity, price })

it('keeps both edits of different fields and rows', () => {
  const base = { note: '', items: [line('A'), line('B'), line('C')] }
  const mine = { note: 'Ring', items: [line('A', '2'), line('B'), line('C'), line('D')] }
  const theirs = { note: '', items: [line('A', '1', '6'), line('C'), line('E')] }
  const { values, changes } = mergeEdits(base, mine, theirs)
  expect(values).toEqual({ note: 'Ring', items: [line('A', '2', '6'), line('C'), line('D'), line('E')] })
  expect(changes.map(({ path, isContested }) => [path.join('.'), isContested])).toEqual([
    ['items.A.price', false],
    ['items.B', false],
    ['items.E', false],
  ])
})

it.each([
  ['changed a row that they removed', [line('A', '2')], []],
  ['removed a row that they changed', [], [line('A', '2')]],
  ['added a row that they added too', [line('A'), line('B', '2')], [line('A'), line('B', '3')]],
])('asks when the user %s', (_, mine, theirs) => {
  const { values, changes } = mergeEdits({ items: [line('A')] }, { items: mine }, { items: theirs })
  expect(changes.map(({ isContested }) => isContested)).toEqual([true])
  expect(values.items).toEqual(mine)
  expect(setAtPath(values, changes[0].path, changes[0].theirs).items).toEqual(theirs)
})

it('loses neither edit: undoing their changes gives mine, and choosing them gives a form with nothing to ask', () => {
  const value = fc.constantFrom('1', '2', '3')
  const row = fc.record(
    { key: fc.constantFrom('A', 'B', 'C'), quantity: value, price: value },
    { noNullPrototype: true },
  )
  const form = fc.record(
    { note: value, items: fc.uniqueArray(row, { selector: ({ key }) => key }) },
    { noNullPrototype: true },
  )
  const sort = ({ note, items }) => ({ note, items: items.toSorted((a, b) => a.key.localeCompare(b.key)) })
  fc.assert(
    fc.property(form, form, form, (base, mine, theirs) => {
      const { values, changes } = mergeEdits(base, mine, theirs)
      const choose = (side) =>
        changes.reduce((all, change) => setAtPath(all, change.path, change[side]), values)
      expect(sort(choose('mine'))).toEqual(sort(mine))
      expect(
        mergeEdits(base, choose('theirs'), theirs).changes.filter(({ isContested }) => isContested),
      ).toEqual([])
      expect(sort(mergeEdits(base, base, theirs).values)).toEqual(sort(theirs))
    }),
    { seed: 12, numRuns: 500 },
  )
})
