import { randomBytes } from 'node:crypto'
import pg from 'pg'
import { inject } from 'vitest'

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
export async function emptyDatabase() {
  const url = new URL(inject('postgresUrl'))
  const name = `test_${randomBytes(6).toString('hex')}`
  await sql(url.href, `CREATE DATABASE ${name}`)
  url.pathname = name
  return url.href
}
