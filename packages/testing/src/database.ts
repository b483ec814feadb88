import { randomBytes } from 'node:crypto'
import pg from 'pg'
import { inject, onTestFinished } from 'vitest'

export async function sql(url: string, text: string, values?: unknown[]) {
  const client = new pg.Client(url)
  await client.connect()
  try {
    return (await client.query(text, values)).rows
  } finally {
    await client.end()
  }
}

/** The URL of a new, empty database. */
export const emptyDatabase = () => createDatabase('template1')

/** The same with every migration applied, as a copy, which is much quicker than migrating. */
export const migratedDatabase = () => createDatabase(inject('migratedTemplate'))

async function createDatabase(template: string) {
  const url = new URL(inject('postgresUrl'))
  const name = `test_${randomBytes(6).toString('hex')}`
  await sql(url.href, `CREATE DATABASE ${name} TEMPLATE ${template}`)
  url.pathname = name
  return url.href
}

/** Keeps everyone else away from a table, until the function that it gives is called or the test ends. */
export async function lockTable(url: string, table: string) {
  const client = new pg.Client(url)
  await client.on('error', () => {}).connect()
  onTestFinished(() => client.end())
  await client.query(`BEGIN; LOCK TABLE ${table}`)
  return () => client.end()
}
