import fs from 'node:fs'
import { type Client, type clientWithSecrets, type newClient, SCOPES } from '@waybill/api/schemas'
import type { Command } from 'commander'
import type { z } from 'zod'
import { withApi } from './api.ts'
import { CommandError, formatTable, JSON_FLAG, type OutputOptions, print } from './output.ts'

type ClientSettings = z.input<typeof newClient>

/** As commander parses them: `--no-channel` is `false`. */
type Flags = OutputOptions &
  Omit<ClientSettings, 'channel' | 'allowIps' | 'publicKey' | 'expiresAt'> & {
    channel?: string | false
    allowIp?: string[] | false
    publicKey?: ClientSettings['publicKey'] | false
    expires?: string | false
  }

const splitList = (value: string): string[] => value.split(',').map((each) => each.trim())

const NAME_FLAG = ['--name <name>', "the client's name"] as const
const SCOPES_FLAG = [
  '--scopes <scopes>',
  `comma-separated: ${SCOPES.join(', ')}, or * for all`,
  splitList,
] as const
const ID_ARGUMENT = ['<id>', "the client's ID"] as const

export function addClientCommands(program: Command): void {
  const clients = program
    .command('clients')
    .description('manage the programs that call the API, and their keys')

  addSettingsOptions(
    clients
      .command('create')
      .description('create a client and print its key, which is shown only once')
      .requiredOption(...NAME_FLAG)
      .requiredOption(...SCOPES_FLAG),
  ).action(async (flags: Flags) =>
    printSecrets(flags, await withApi((api) => api.clients.create(toClientSettings(flags)))),
  )

  addSettingsOptions(
    clients
      .command('update')
      .description("change a client's settings")
      .argument(...ID_ARGUMENT)
      .option(...NAME_FLAG)
      .option(...SCOPES_FLAG),
  )
    .option('--no-channel', 'let it see every channel')
    .option('--no-allow-ip', 'let it call from anywhere')
    .option('--no-require-signature', 'accept its unsigned requests')
    .option('--no-public-key', 'stop encrypting its responses')
    .option('--no-expires', 'let it work until it is revoked')
    .option('--no-envelope', 'stop wrapping its responses')
    .action(async (id: string, flags: Flags) => {
      const client = await withApi((api) => api.clients.update({ ...toClientSettings(flags), id }))
      print(flags, client, formatClients([client]))
    })

  clients
    .command('list')
    .description('list the clients')
    .option(...JSON_FLAG)
    .action(async (options: OutputOptions) => {
      const all = await withApi((api) => api.clients.list())
      print(options, all, all.length > 0 ? formatClients(all) : ['There are no clients.'])
    })

  clients
    .command('rotate')
    .description('give a client a new key and signing secret')
    .argument(...ID_ARGUMENT)
    .option('--overlap-hours <hours>', 'how long the old ones stay valid', Number, 24)
    .option(...JSON_FLAG)
    .action(async (id: string, { json, overlapHours }: OutputOptions & { overlapHours: number }) =>
      printSecrets({ json }, await withApi((api) => api.clients.rotateKey({ id, overlapHours }))),
    )

  clients
    .command('revoke')
    .description("revoke a client's key and its tokens")
    .argument(...ID_ARGUMENT)
    .option(...JSON_FLAG)
    .action(async (id: string, options: OutputOptions) => {
      const client = await withApi((api) => api.clients.revoke({ id }))
      print(options, client, [`Revoked ${client.name}.`])
    })
}

function addSettingsOptions(command: Command): Command {
  return command
    .option('--channel <code>', "let it see and create only this channel's orders")
    .option('--rate-limit <limit>', 'such as 100/60s, or none; a new client has 100/1s')
    .option(
      '--allow-ip <cidr>',
      'let it call only from here; repeat it for more',
      (value, earlier: string[] | undefined) => [...(earlier || []), ...splitList(value)],
    )
    .option('--require-signature', 'reject its requests unless they are signed')
    .option('--public-key <file>', 'encrypt its responses to the JWK in this file', readJwk)
    .option('--expires <time>', 'when it stops working, such as 2030-01-31T00:00:00Z')
    .option('--envelope', 'wrap its REST responses in the envelope')
    .option(...JSON_FLAG)
}

function readJwk(file: string): unknown {
  try {
    return JSON.parse(fs.readFileSync(file, 'utf8'))
  } catch {
    throw new CommandError(`${file} cannot be read as a JSON Web Key.`)
  }
}

function toClientSettings({ json, channel, allowIp, publicKey, expires, ...rest }: Flags): ClientSettings {
  const falseToNull = <Value>(flag: Value | false): Value | null => (flag === false ? null : flag)
  return {
    ...rest,
    channel: falseToNull(channel),
    allowIps: allowIp === false ? [] : allowIp,
    publicKey: falseToNull(publicKey),
    expiresAt: falseToNull(expires),
  }
}

function formatClients(clients: Client[]): string[] {
  const rows = clients.map(({ id, name, keyHint, state, channel, rateLimit, scopes }) => [
    ...[id, name, `${keyHint}…`, state],
    ...[channel ?? 'all', rateLimit, scopes.join(',')],
  ])
  return formatTable([['ID', 'NAME', 'KEY', 'STATE', 'CHANNEL', 'LIMIT', 'SCOPES'], ...rows])
}

function printSecrets(
  options: OutputOptions,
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
    ...formatTable(rows),
    '',
    'Save the key now: it is not shown again.',
  ])
}
