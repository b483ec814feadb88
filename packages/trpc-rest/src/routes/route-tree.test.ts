import { expect, it } from 'vitest'
import { RouteTree } from './route-tree.ts'

function createFinder(paths: string[], ignoreCase = false) {
  const tree = new RouteTree<string>(ignoreCase)
  for (const path of paths) tree.add('GET', path, undefined, path)
  return (path: string) => tree.find('GET', path, undefined)
}

it('prefers fixed text, then a mixed segment, then a parameter, in any order', () => {
  const paths = ['/f/{id}', '/f/{name}.{type}', '/f/{name}.csv', '/f/all.csv']
  for (const find of [createFinder(paths), createFinder(paths.toReversed())]) {
    expect(['/f/a', '/f/a.xml', '/f/a.csv', '/f/all.csv'].map((path) => find(path)?.target)).toEqual(paths)
  }
})

it('backtracks from a fixed segment that has no match', () => {
  expect(createFinder(['/u/me/{x}/a', '/u/{id}/{y}/b'])('/u/me/1/b')?.values).toEqual({ id: 'me', y: '1' })
})

it('splits a mixed segment from the right, and leaves no parameter empty', () => {
  const find = createFinder(['/{name}.{type}', '/jobs/{id}:cancel'])
  expect(find('/a.b.csv')?.values).toEqual({ name: 'a.b', type: 'csv' })
  expect(find('/jobs/7:cancel')?.values).toEqual({ id: '7' })
  for (const path of ['/.csv', '/a.', '/jobs/:cancel']) expect(find(path)).toBeUndefined()
})

it('ignores one trailing slash, but no empty segment', () => {
  const find = createFinder(['/', '/a', '/a/{id}/b'])
  expect([find('/')?.target, find('/a/')?.target]).toEqual(['/', '/a'])
  for (const path of ['/a//', '/a//b', '//a']) expect(find(path)).toBeUndefined()
})

it('matches fixed text after decoding, and ignores case only when configured to', () => {
  expect(createFinder(['/café'])('/caf%C3%A9')).toBeDefined()
  expect(createFinder(['/a/b'])('/a%2Fb')).toBeUndefined()
  expect(createFinder(['/Notes/{id}'])('/notes/A')).toBeUndefined()
  expect(createFinder(['/Notes/{id}'], true)('/nOtes/A')?.values).toEqual({ id: 'A' })
})
