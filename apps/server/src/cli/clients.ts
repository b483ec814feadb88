import { type newClient, SCOPES } from '@waybill/api/schemas'
import type { Command } from 'commander'
import type { z } from 'zod'
import { JSON_FLAG, print, type Printing, table } from './output.ts'
import { withApi } from './session.ts'

export function addClients(program: Command): void {
  const clients = program
    .command('clients')
    .description('manage the programs that call the API, and their keys')

  clients
    .command('create')
    .description('make a client and print its key, which is shown only this once')
    .requiredOption('--name <name>', 'what to call it')
    .requiredOption('--scopes <scopes>', `between commas: ${SCOPES.join(', ')}, or * for all`, (value) =>
      value.split(',').map((scope) => scope.trim()),
    )
    .option('--envelope', 'wrap its REST answers in the envelope')
    .option(...JSON_FLAG)
    .action(async ({ json, ...input }: Printing & z.input<typeof newClient>) => {
      const { id, name, key, signingSecret, scopes } = await withApi((api) => api.clients.create(input))
      const rows = [
        ['ID', id],
        ['Name', name],
        ['Scopes', scopes.join(',')],
        ['Key', key],
        ['Signing secret', signingSecret],
      ]
      print({ json }, { id, name, key, signingSecret, scopes }, [
        ...table(rows),
        '',
        'Keep the key now: it is not shown again.',
      ])
    })

  clients
    .command('list')
    .description('list the clients')
    .option(...JSON_FLAG)
    .action(async (options: Printing) => {
      const all = await withApi((api) => api.clients.list())
      const rows = all.map(({ id, name, keyHint, scopes, revokedAt }) => [
        id,
        name,
        `${keyHint}…`,
        revokedAt ? 'revoked' : 'active',
        scopes.join(','),
      ])
      print(
        options,
        all,
        rows.length > 0
          ? table([['ID', 'NAME', 'KEY', 'STATE', 'SCOPES'], ...rows])
          : ['There are no clients.'],
      )
    })

  clients
    .command('revoke')
    .description("end a client's key at once")
    .argument('<id>', "the client's ID")
    .option(...JSON_FLAG)
    .action(async (id: string, options: Printing) => {
      const client = await withApi((api) => api.clients.revoke({ id }))
      print(options, client, [`Revoked ${client.name}.`])
    })
}
