import path from 'node:path'
import { migrate } from '@waybill/db'
import { emptyDatabase, migratedDatabase, sql } from '@waybill/testing/database'
import { expect, it } from 'vitest'

const url = await migratedDatabase()

async function fold(texts: string[], databaseUrl = url): Promise<string[]> {
  const rows = await sql(databaseUrl, 'SELECT fold_for_search(unnest($1::text[])) AS folded', [texts])
  return rows.map(({ folded }) => folded)
}

it('folds accents, case, widths and the letters that Unicode does not take apart', async () => {
  const folded = {
    'Zoë ZOE\u0308': 'zoe zoe',
    'ÖZLEM İpek Işık': 'ozlem ipek isik',
    'Weiß STRAẞE': 'weiss strasse',
    'SØREN Łukasz Đặng': 'soren lukasz dang',
    'Æsa Þór Œil Guðrún': 'aesa thor oeil gudrun',
    'ＡＢＣ－１２３　ﬁ': 'abc-123 fi',
    'O’Brien Anne–Marie': "o'brien anne-marie",
    'ΟΔΥΣΣΕΑΣ Οδυσσέας': 'οδυσσεασ οδυσσεασ',
    'ПЁТР Їжак': 'петр іжак',
    '张 伟': '张伟',
    '阿依古丽·买买提': '阿依古丽买买提',
    'ﾔﾏﾀﾞ ﾀﾛｳ': 'ヤマダタロウ',
    '김 민준': '김민준',
    '100%_\\': '100%_\\',
  }
  expect(await fold(Object.keys(folded))).toEqual(Object.values(folded))
})

it('folds each capital of the Latin, Greek, Cyrillic, Armenian and Georgian alphabets as its small letter', async () => {
  const capitals = [
    [0xc0, 0x17f],
    [0x386, 0x3ab],
    [0x400, 0x556],
    [0x1c90, 0x1cba],
    [0x1e00, 0x1ef9],
  ]
    .flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, n) => String.fromCodePoint(first + n)),
    )
    .filter((letter) => letter !== letter.toLowerCase())
  expect(await fold(capitals)).toEqual(await fold(capitals.map((letter) => letter.toLowerCase())))
})

it('still migrates a database that is not in UTF-8, and ignores case there', async () => {
  const other = new URL(await emptyDatabase())
  const name = `${other.pathname.slice(1)}_latin`
  await sql(
    other.href,
    `CREATE DATABASE ${name} TEMPLATE template0 ENCODING LATIN1 LOCALE_PROVIDER libc LOCALE 'C'`,
  )
  other.pathname = name
  await migrate(other.href, path.resolve(import.meta.dirname, '../../../../../prisma/migrations'))
  expect(await fold(['ZOë'], other.href)).toEqual(['zoë'])
})
