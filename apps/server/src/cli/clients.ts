import fs from 'node:fs'
import { type Client, type clientWithSecrets, type newClient, SCOPES } from '@waybill/api/schemas'
import type { Command } from 'commander'
import type { z } from 'zod'
import { CommandError, JSON_FLAG, print, type Printing, table } from './output.ts'
import { withApi } from './session.ts'

type Settings = z.input<typeof newClient>

/** As commander gives them: `--no-channel` is `false`. */
type Flags = Printing &
  Omit<Settings, 'channel' | 'allowIps' | 'publicKey' | 'expiresAt'> & {
    channel?: string | false
    allowIp?: string[] | false
    publicKey?: Settings['publicKey'] | false
    expires?: string | false
  }

const listed = (value: string): string[] => value.split(',').map((each) => each.trim())

const NAME = ['--name <name>', 'what to call it'] as const
const GRANTS = ['--scopes <scopes>', `between commas: ${SCOPES.join(', ')}, or * for all`, listed] as const
const ID = ['<id>', "the client's ID"] as const

export function addClients(program: Command): void {
  const clients = program
    .command('clients')
    .description('manage the programs that call the API, and their keys')

  withSettings(
    clients
      .command('create')
      .description('make a client and print its key, which is shown only this once')
      .requiredOption(...NAME)
      .requiredOption(...GRANTS),
  ).action(async (flags: Flags) =>
    printSecrets(flags, await withApi((api) => api.clients.create(settingsOf(flags)))),
  )

  withSettings(
    clients
      .command('update')
      .description("change a client's settings")
      .argument(...ID)
      .option(...NAME)
      .option(...GRANTS),
  )
    .option('--no-channel', 'let it see every channel')
    .option('--no-allow-ip', 'let it call from anywhere')
    .option('--no-require-signature', 'accept its unsigned requests')
    .option('--no-public-key', 'stop encrypting its answers')
    .option('--no-expires', 'let it work until it is revoked')
    .option('--no-envelope', 'stop wrapping its answers')
    .action(async (id: string, flags: Flags) => {
      const client = await withApi((api) => api.clients.update({ ...settingsOf(flags), id }))
      print(flags, client, listing([client]))
    })

  clients
    .command('list')
    .description('list the clients')
    .option(...JSON_FLAG)
    .action(async (options: Printing) => {
      const all = await withApi((api) => api.clients.list())
      print(options, all, all.length > 0 ? listing(all) : ['There are no clients.'])
    })

  clients
    .command('rotate')
    .description('give a client a new key and signing secret')
    .argument(...ID)
    .option('--overlap-hours <hours>', 'for how long the old ones go on working', Number, 24)
    .option(...JSON_FLAG)
    .action(async (id: string, { json, overlapHours }: Printing & { overlapHours: number }) =>
      printSecrets({ json }, await withApi((api) => api.clients.rotateKey({ id, overlapHours }))),
    )

  clients
    .command('revoke')
    .description("end a client's key and its tokens")
    .argument(...ID)
    .option(...JSON_FLAG)
    .action(async (id: string, options: Printing) => {
      const client = await withApi((api) => api.clients.revoke({ id }))
      print(options, client, [`Revoked ${client.name}.`])
    })
}

function withSettings(command: Command): Command {
  return command
    .option('--channel <code>', "let it see and create only this channel's orders")
    .option('--rate-limit <limit>', 'such as 100/60s, or none; a new client has 100/1s')
    .option(
      '--allow-ip <cidr>',
      'let it call only from here; repeat it for more',
      (value, earlier: string[] | undefined) => [...(earlier || []), ...listed(value)],
    )
    .option('--require-signature', 'refuse its requests unless they are signed')
    .option('--public-key <file>', 'encrypt its answers to the JWK in this file', readJwk)
    .option('--expires <time>', 'when it stops working, such as 2030-01-31T00:00:00Z')
    .option('--envelope', 'wrap its REST answers in the envelope')
    .option(...JSON_FLAG)
}

function readJwk(file: string): unknown {
  try {
    return JSON.parse(fs.readFileSync(file, 'utf8'))
  } catch {
    throw new CommandError(`${file} cannot be read as a JSON Web Key.`)
  }
}

function settingsOf({ json, channel, allowIp, publicKey, expires, ...rest }: Flags): Settings {
  const unlessOff = <Value>(flag: Value | false): Value | null => (flag === false ? null : flag)
  return {
    ...rest,
    channel: unlessOff(channel),
    allowIps: allowIp === false ? [] : allowIp,
    publicKey: unlessOff(publicKey),
    expiresAt: unlessOff(expires),
  }
}

function listing(clients: Client[]): string[] {
  const rows = clients.map(({ id, name, keyHint, state, channel, rateLimit, scopes }) => [
    ...[id, name, `${keyHint}…`, state],
    ...[channel ?? 'all', rateLimit, scopes.join(',')],
  ])
  return table([['ID', 'NAME', 'KEY', 'STATE', 'CHANNEL', 'LIMIT', 'SCOPES'], ...rows])
}

function printSecrets(
  options: Printing,
  { id, name, key, signingSecret, scopes }: z.output<typeof clientWithSecrets>,
): void {
  const rows = [
    ['ID', id],
    ['Name', name],
    ['Scopes', scopes.join(',')],
    ['Key', key],
    ['Signing secret', signingSecret],
  ]
  print(options, { id, name, key, signingSecret, scopes }, [
    ...table(rows),
    '',
    'Keep the key now: it is not shown again.',
  ])
}
