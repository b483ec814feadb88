import { msg } from '@waybill/i18n'
import { z } from 'zod'
import { createValidationError } from '../errors/validation.ts'
import { text } from '../values/text.ts'
import { timeInput } from '../values/time.ts'
import type { SortKey } from './sort.ts'

const VALUES = {
  time: timeInput,
  integer: z.int32(),
  decimal: z.string().regex(/^\d{1,22}(\.\d{1,4}|(\.\d+)?e\+2\d)?$/),
  text: text(1000),
}

function signatureOf(keys: SortKey[]): string {
  return keys.map(({ field, direction }) => (direction === 'desc' ? `-${field}` : field)).join()
}

/** A cursor holds the last row's sort values, so rows that arrive meanwhile move nothing. */
export function cursorAt(row: object, keys: SortKey[]): string {
  const values = keys.map(({ field }): unknown => Reflect.get(row, field))
  return Buffer.from(JSON.stringify([signatureOf(keys), ...values])).toString('base64url')
}

/** A Prisma filter for the rows that follow the cursor. */
export function rowsAfter(cursor: string, keys: SortKey[]): object {
  const values = decode(cursor, keys)
  // "a ≥ x and (a > x or …)" rather than "a > x or (a = x and …)": only the first lets an index seek.
  return keys.reduceRight<object | undefined>((rest, key, index) => {
    const past = beyond(key, values[index], false)
    return rest ? { AND: [beyond(key, values[index], true), { OR: [past, rest] }] } : past
  }, undefined) as object
}

function beyond({ field, direction, kind }: SortKey, value: unknown, inclusive: boolean): object {
  if (typeof kind === 'string') {
    return { [field]: { [(direction === 'asc' ? 'gt' : 'lt') + (inclusive ? 'e' : '')]: value } }
  }
  // Prisma cannot compare enums, only list them.
  const sorted = direction === 'asc' ? kind : kind.toReversed()
  return { [field]: { in: sorted.slice(sorted.indexOf(value as string) + (inclusive ? 0 : 1)) } }
}

function decode(cursor: string, keys: SortKey[]): unknown[] {
  const values = keys.map(({ kind }) => (typeof kind === 'string' ? VALUES[kind] : z.enum(kind)))
  try {
    const json: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString())
    return z
      .tuple([z.literal(signatureOf(keys)), ...values])
      .parse(json)
      .slice(1)
  } catch {
    const detail = msg(
      'This is not a cursor of this list and sort. Start again without one.',
      '此游标不属于当前列表和排序。请去掉游标重新开始。',
    )
    throw createValidationError({ path: ['cursor'], detail })
  }
}
