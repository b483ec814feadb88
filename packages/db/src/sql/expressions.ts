// Ways to hand a query many values in one parameter, so that its text is the same for one row and for thousands.
import {
  type Expression,
  type Insertable,
  type InsertQueryBuilder,
  type InsertResult,
  type RawBuilder,
  sql,
} from 'kysely'
import type { DB } from '../generated/tables.ts'
import { toArrayLiteral } from './array-literal.ts'
import type { QueryBuilder } from './define-query.ts'
import { encodeParam, type Param } from './params.ts'

/** The same for all rows of a statement. Unlike `now()`, it is not the time at which the transaction began. */
export const STATEMENT_TIME = sql<Date>`statement_timestamp()`

/** Later than any lock that the statement had to wait for. */
export const CLOCK_TIME = sql<Date>`clock_timestamp()`

export const NOW = sql<Date>`now()`

export function addMilliseconds(
  time: Expression<Date>,
  ms: Expression<number | null> | number,
): RawBuilder<Date> {
  return sql`${time} + ${ms}::float8 * interval '1 millisecond'`
}

/** Counts and sums are `bigint` or `numeric`, which the driver gives as text. A double is exact up to 2^53. */
export function toInteger(value: Expression<unknown>): RawBuilder<number> {
  return sql`${value}::float8`
}

/** An optional filter: true for every row when the parameter is null. */
export function equalsIfGiven(column: Expression<string>, value: Param<string | null>): RawBuilder<boolean> {
  return sql`(${value}::text is null or ${column} = ${value})`
}

/** `undefined` and `null` become SQL's NULL. */
export function toJsonb(value: Param<unknown>): RawBuilder<unknown> {
  return sql`${encodeParam(value, (each) => (each === undefined || each === null ? null : JSON.stringify(each)))}::jsonb`
}

/**
 * For `where('id', '=', anyOf(ids))`. The list is sent as JSON: PostgreSQL looks into an array, finds each call
 * different, and plans a prepared query anew.
 */
export function anyOf(values: Param<readonly string[]>): RawBuilder<string> {
  return sql`any(array(select json_array_elements_text(${encodeParam(values, JSON.stringify)}::json)))`
}

/** The SQL type of each field that is to be a column. */
type ColumnTypes<Field extends string> = Record<Field, string>

/** A list of objects as a table to select from or join. */
export function selectRows<Row extends object, Field extends keyof Row & string>(
  rows: Param<readonly Row[]>,
  types: ColumnTypes<Field>,
): RawBuilder<Pick<Row, Field>> {
  const columns = Object.entries<string>(types).map(([field, type]) => sql`${sql.id(field)} ${sql.raw(type)}`)
  return sql`(select * from json_to_recordset(${encodeRows(rows, Object.keys(types))}) as r(${sql.join(columns)}))`
}

/** The same for thousands of rows of scalars, which both ends handle much faster as one array for each column. */
export function unnestRows<
  Row extends Record<Field, string | number | null>,
  Field extends keyof Row & string,
>(rows: Param<readonly Row[]>, types: ColumnTypes<Field>): RawBuilder<Pick<Row, Field>> {
  const columns = (Object.keys(types) as Field[]).map((field) => {
    const array = encodeParam(rows, (each) => toArrayLiteral(each.map((row) => row[field])))
    return sql`unnest(${array}::${sql.raw(types[field])}[]) as ${sql.id(field)}`
  })
  return sql`(select ${sql.join(columns)})`
}

type Column<Table extends keyof DB> = keyof Insertable<DB[Table]> & string

/** Inserts these columns of each row. `shared` are values for further columns, the same in every row. */
export function insertRows<Table extends keyof DB, Name extends Column<Table>>(
  qb: Pick<QueryBuilder, 'insertInto'>,
  table: Table,
  columns: readonly Name[],
  rows: Param<readonly NoInfer<Pick<Insertable<DB[Table]>, Name>>[]>,
  shared: Partial<Record<Column<Table>, Expression<unknown>>> = {},
): InsertQueryBuilder<DB, Table, InsertResult> {
  const values = [...columns.map((column) => sql.id(column)), ...Object.values<unknown>(shared)]
  const records = sql`json_populate_recordset(null::${sql.table(table)}, ${encodeRows(rows, columns)})`
  return qb
    .insertInto(table)
    .columns([...columns, ...Object.keys(shared)] as (keyof DB[Table] & string)[])
    .expression(sql`select ${sql.join(values)} from ${records}`)
}

function encodeRows(rows: Param<readonly object[]>, fields: readonly string[]): RawBuilder<unknown> {
  const names = fields.map(
    (field) => [field, field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)] as const,
  )
  function toRecord(row: object): object {
    const record: Record<string, unknown> = {}
    for (const [field, column] of names) record[column] = (row as Record<string, unknown>)[field]
    return record
  }
  return sql`${encodeParam(rows, (each) => JSON.stringify(each.map(toRecord)))}::json`
}
