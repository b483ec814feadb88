import { describe, expect, it } from 'vitest'
import { toCsv } from './csv.ts'
import { toJsonValue } from './json.ts'
import { toXml } from './xml.ts'

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'

describe('XML', () => {
  it('contains the same data as JSON', () => {
    expect(
      toXml(toJsonValue({ at: new Date(0), big: 1n, none: null, gone: undefined, all: [true, {}] }), false),
    ).toBe(
      `${DECLARATION}<response><at>1970-01-01T00:00:00.000Z</at><big>1</big><none nil="true"/><all><item>true</item><item/></all></response>`,
    )
  })

  it('stays well-formed whatever the keys and text', () => {
    expect(toXml({ '1 "a"': '<&]]>\r\0\ud800😀' }, false)).toBe(
      `${DECLARATION}<response><entry key="1 &quot;a&quot;">&lt;&amp;]]&gt;&#13;\uFFFD\uFFFD😀</entry></response>`,
    )
  })

  it('indents', () => {
    expect(toXml({ a: [1] }, true)).toBe(
      `${DECLARATION}\n<response>\n  <a>\n    <item>1</item>\n  </a>\n</response>`,
    )
  })
})

describe('CSV', () => {
  it('spreads objects over columns, and quotes what needs it', () => {
    const rows = [
      { id: 'a,"b"\n', to: null, tags: [] },
      { id: 'c', to: { city: 'Köln' }, tags: ['x'] },
    ]
    expect(toCsv(rows, [])).toBe('id,tags,to.city\r\n"a,""b""\n",[],\r\nc,"[""x""]",Köln\r\n')
  })

  it.each([
    ['=1+1', "'=1+1"],
    ['+1-555', "'+1-555"],
    ['-2+3', "'-2+3"],
    ['@SUM(A1)', "'@SUM(A1)"],
    [' ＝1', "' ＝1"],
    ['\t1', `"'\t1"`],
    ['a;=1', '"a;=1"'],
    ['-5.00', '-5.00'],
    [-5, '-5'],
  ])('keeps %j from being run as a formula', (value, cell) => {
    expect(toCsv([{ v: value }], [])).toBe(`v\r\n${cell}\r\n`)
  })

  it('has a header even without rows', () => {
    expect(toCsv([], ['id', 'name'])).toBe('id,name\r\n')
  })
})
