import { type RawBuilder, sql } from 'kysely'

/** A value that a query gets when it is run. While the query is built, it is an SQL expression. */
export type Param<Value> = RawBuilder<Value>

export type Params<Values> = { readonly [Name in keyof Values]-?: Param<Values[Name]> }

/** Takes the place of a value in a compiled query, and finds that value among the arguments of a run. */
class Placeholder {
  constructor(readonly read: (values: Record<string, unknown>) => unknown) {}
}

const names = new WeakMap<object, string>()

export function createParams<Values>(): Params<Values> {
  return new Proxy({} as Params<Values>, {
    get(_target, name: string) {
      const param = sql`${new Placeholder((values) => values[name])}`
      names.set(param, name)
      return param
    },
  })
}

/** The same parameter, converted before it is sent. */
export function encodeParam<Value>(
  param: Param<Value>,
  encode: (value: Value) => string | null,
): Param<string> {
  const name = names.get(param)
  if (name === undefined) throw new Error('Only a parameter of the query can be encoded.')
  return sql`${new Placeholder((values) => encode(values[name] as Value))}`
}

export function bindParams(compiled: readonly unknown[], values: unknown): unknown[] {
  return compiled.map((each) =>
    each instanceof Placeholder ? each.read(values as Record<string, unknown>) : each,
  )
}
