import { createHash } from 'node:crypto'
import type pg from 'pg'

export interface Statement {
  name: string
  text: string
}

const statements = new WeakMap<TemplateStringsArray, Statement>()

/** Named after its text, so that each connection has it parsed and planned once. */
export function statementOf(strings: TemplateStringsArray): Statement {
  let statement = statements.get(strings)
  if (!statement) {
    const text = strings.reduce((before, part, index) => `${before}$${index}${part}`)
    statement = { name: createHash('sha256').update(text).digest('base64url').slice(0, 20), text }
    statements.set(strings, statement)
  }
  return statement
}

export const BEGIN: Statement = { name: '', text: 'BEGIN' }
export const COMMIT: Statement = { name: '', text: 'COMMIT' }
export const ROLLBACK: Statement = { name: '', text: 'ROLLBACK' }

/** Whatever is sent before the program next waits for the outside world leaves in one packet. */
export function send(
  client: pg.PoolClient,
  { name, text }: Statement,
  values: unknown[] = [],
): Promise<pg.QueryResult> {
  const { stream } = (client as unknown as pg.Client).connection
  if (!stream.writableCorked) {
    stream.cork()
    process.nextTick(() => stream.uncork())
  }
  return client.query({ name, text, values })
}
