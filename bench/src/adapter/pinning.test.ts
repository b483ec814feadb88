import { expect, it } from 'vitest'
import { pickCores, pinCommand } from './pinning.ts'

it.each([
  [' 0,1\n', { server: 0, load: 1 }],
  ['2-5,8-11', { server: 2, load: 11 }],
  ['3', undefined],
])('picks two different cores from %j, if it has two', (list, cores) => {
  expect(pickCores(list)).toEqual(cores)
})

it('uses taskset only when there is a core to pin to', () => {
  expect(pinCommand(0, 'wrk', ['-v'])).toEqual(['taskset', ['-c', '0', 'wrk', '-v']])
  expect(pinCommand(undefined, 'wrk', ['-v'])).toEqual(['wrk', ['-v']])
})
