import { msg } from '@waybill/i18n'
import { z } from 'zod'
import { createValidationError } from '../errors/validation.ts'
import { text } from '../values/text.ts'
import { timeInput } from '../values/time.ts'
import type { SortKey } from './sort.ts'

const VALUE_SCHEMAS = {
  time: timeInput,
  integer: z.int32(),
  decimal: z.string().regex(/^\d{1,22}(\.\d{1,4}|(\.\d+)?e\+2\d)?$/),
  text: text(1000),
}

function formatSort(keys: SortKey[]): string {
  return keys.map(({ field, direction }) => (direction === 'desc' ? `-${field}` : field)).join()
}

/** A cursor holds the last row's sort values, so rows that arrive meanwhile move nothing. */
export function encodeCursor(row: object, keys: SortKey[]): string {
  const values = keys.map(({ field }): unknown => Reflect.get(row, field))
  return Buffer.from(JSON.stringify([formatSort(keys), ...values])).toString('base64url')
}

/** A Prisma filter for the rows that follow the cursor. */
export function toCursorFilter(cursor: string, keys: SortKey[]): object {
  const values = decodeCursor(cursor, keys)
  // "a ≥ x and (a > x or …)" rather than "a > x or (a = x and …)": only the first lets an index seek.
  return keys.reduceRight<object | undefined>((rest, key, index) => {
    const after = toAfterFilter(key, values[index], false)
    return rest ? { AND: [toAfterFilter(key, values[index], true), { OR: [after, rest] }] } : after
  }, undefined) as object
}

function toAfterFilter({ field, direction, kind }: SortKey, value: unknown, inclusive: boolean): object {
  if (typeof kind === 'string') {
    return { [field]: { [(direction === 'asc' ? 'gt' : 'lt') + (inclusive ? 'e' : '')]: value } }
  }
  // Prisma cannot compare enums, only list them.
  const sorted = direction === 'asc' ? kind : kind.toReversed()
  return { [field]: { in: sorted.slice(sorted.indexOf(value as string) + (inclusive ? 0 : 1)) } }
}

function decodeCursor(cursor: string, keys: SortKey[]): unknown[] {
  const values = keys.map(({ kind }) => (typeof kind === 'string' ? VALUE_SCHEMAS[kind] : z.enum(kind)))
  try {
    const json: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString())
    return z
      .tuple([z.literal(formatSort(keys)), ...values])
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
