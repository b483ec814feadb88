import { expect, it } from 'vitest'
import { ConnectionError } from './index.ts'

it('still accepts the response under its released option name', () => {
  const answer = { status: 502, headers: new Headers() }
  expect(new ConnectionError('', new Headers(), { answer })).toMatchObject(answer)
})
