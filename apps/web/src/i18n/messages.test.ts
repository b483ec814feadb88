import { expect, it } from 'vitest'
import { en } from './messages/en/index.ts'
import { zhCN } from './messages/zh-CN/index.ts'

/** Each key with the names of the values that its message takes. */
function listSignatures(messages: object, prefix = ''): string[] {
  return Object.entries(messages).flatMap(([key, value]: [string, string | object]) => {
    if (typeof value !== 'string') return listSignatures(value, `${prefix}${key}.`)
    const names = new Set(value.match(/(?<=\{)\w+(?=[,}])/g))
    return `${prefix}${key}(${[...names].sort().join()})`
  })
}

it('has every message in both languages, taking the same values', () => {
  expect(listSignatures(zhCN).sort()).toEqual(listSignatures(en).sort())
})
