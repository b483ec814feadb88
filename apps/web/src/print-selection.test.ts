import { expect, it } from 'vitest'
import { getPackingSlipsPath, getPickListPath } from './paths.ts'
import { decodeSelection } from './print-selection.ts'

const buildIds = (length: number) =>
  Array.from({ length }, (_, index) => `ord_${String(index).padStart(26, '0')}`)

const removeFragment = (path: string) => path.replace(/#.*/, '')

function decode(path: string) {
  const { searchParams, hash } = new URL(path, 'http://console')
  return decodeSelection(searchParams, hash)
}

it.each([0, 1, 50, 51, 1000])('carries %i orders in a request of under 2 KB', (count) => {
  const ids = buildIds(count)
  for (const path of [getPickListPath(ids), getPackingSlipsPath(ids), getPackingSlipsPath(ids, 'shp_1')]) {
    expect(decode(path)).toEqual(ids)
    expect(removeFragment(path).length).toBeLessThan(2000)
  }
})

it('reads a long list from the query too, as in older links', () => {
  expect(decode(`/orders/pick-list?orders=${buildIds(100).join()}`)).toEqual(buildIds(100))
})

it('takes no part of a selection for the whole', () => {
  const path = getPickListPath(buildIds(200))
  expect([decode(removeFragment(path)), decode(path.slice(0, -31))]).toEqual([null, null])
})
