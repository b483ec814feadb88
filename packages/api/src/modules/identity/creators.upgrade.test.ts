import { readFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { migrate } from '@waybill/db'
import { emptyDatabase, sql } from '@waybill/testing/database'
import { expect, it } from 'vitest'

const ROOT = fileURLToPath(new URL('../../../../../', import.meta.url))

it('learns from the request log who made what, and ends the invitations of former owners', async () => {
  const url = await emptyDatabase()
  await sql(url, readFileSync(path.join(ROOT, 'compatibility/v1/database.sql'), 'utf8'))
  await sql(
    url,
    `UPDATE invitations SET expires_at = now() + interval '1 day';
     INSERT INTO users (id, name, email, role) VALUES ('usr_demoted', 'Demoted', 'demoted@example.com', 'viewer');
     INSERT INTO invitations (id, token_hash, role, expires_at)
       SELECT 'inv_' || who, who, 'owner', now() + interval '1 day' FROM unnest('{demoted,removed,unknown}'::text[]) who;
     INSERT INTO request_logs (id, request_id, caller, address, door, method, path, procedure, status, duration_ms, output, created_at)
       SELECT who, who, jsonb_build_object('type', 'user', 'id', 'usr_' || who, 'name', who), '', 'trpc', 'POST', '',
         'invitations.create', 200, 1, jsonb_build_object('id', 'inv_' || who), now()
       FROM unnest('{demoted,removed}'::text[]) who`,
  )
  await migrate(url, path.join(ROOT, 'prisma/migrations'))

  expect(
    await sql(
      url,
      `SELECT created_by ->> 'name' AS name, expires_at > now() AS works FROM invitations ORDER BY 1`,
    ),
  ).toEqual([
    { name: 'demoted', works: false },
    { name: 'owner', works: true },
    { name: 'removed', works: false },
    { name: null, works: true },
  ])
  expect(await sql(url, `SELECT created_by ->> 'name' AS name FROM webhook_endpoints`)).toContainEqual({
    name: 'Storefront',
  })
})
