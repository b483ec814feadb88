import { msg } from '@waybill/i18n'
import { createValidationError } from '../errors/validation.ts'
import type { ListParameters, Sorting, SortKind } from './schemas.ts'

export interface SortKey<Field extends string = string> {
  field: Field
  direction: 'asc' | 'desc'
  kind: SortKind
}

/** Reads `sort=-placedAt,number` and `sort=createdAt&order=desc`. The result always ends in a unique field. */
export function parseSortKeys<Field extends string>(
  { fields, defaultSort: byDefault, tieBreaker }: Sorting<Field>,
  { sort, order }: Pick<ListParameters, 'sort' | 'order'>,
): SortKey<Field>[] {
  const keys: SortKey<Field>[] = []
  for (const term of (sort ?? (order ? byDefault.replaceAll('-', '') : byDefault)).split(',')) {
    const field = term.replace(/^-/, '') as Field
    if (!Object.hasOwn(fields, field) || keys.some((key) => key.field === field)) {
      const names = Object.keys(fields)
      const detail = msg(
        `Cannot sort by "${term}". Use each of these at most once: ${names.join(', ')}.`,
        `无法按“${term}”排序。以下字段每个最多使用一次：${names.join('、')}。`,
      )
      throw createValidationError({ path: ['sort'], detail })
    }
    keys.push({ field, kind: fields[field], direction: term === field ? (order ?? 'asc') : 'desc' })
  }
  if (keys.some(({ field }) => field === tieBreaker)) return keys
  return [
    ...keys,
    { field: tieBreaker, kind: fields[tieBreaker], direction: keys.at(-1)?.direction ?? 'asc' },
  ]
}
