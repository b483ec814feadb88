import { randomBytes } from 'node:crypto'
import { text } from 'node:stream/consumers'
import askPassword from '@inquirer/password'
import { ROLES } from '@waybill/api/schemas'
import { type Command, Option } from 'commander'
import { withApi } from './api.ts'
import { JSON_FLAG, type OutputOptions, print } from './output.ts'

interface AccountOptions extends OutputOptions {
  email: string
  password?: string
  passwordStdin?: boolean
}

export function addUserCommands(program: Command): void {
  const users = program.command('users').description('manage the people who sign in to the console')

  addAccountOptions(users.command('create').description('add a person'))
    .option('--name <name>', 'the name to show (default: the start of the address)')
    .addOption(new Option('--role <role>', 'what they may do').choices(ROLES).default('operator'))
    .action(async (options: AccountOptions & { name?: string; role: (typeof ROLES)[number] }) => {
      const { email, name = email.split('@')[0] ?? email, role } = options
      const { password, isGenerated } = await resolvePassword(options)
      const user = await withApi((api) => api.users.create({ email, name, role, password }))
      printUser(options, user, `Added ${user.email} as ${user.role}.`, isGenerated ? password : undefined)
    })

  addAccountOptions(
    users.command('reset-password').description('set a new password, and sign the person out'),
  ).action(async (options: AccountOptions) => {
    const { password, isGenerated } = await resolvePassword(options)
    const user = await withApi((api) => api.users.resetPassword({ email: options.email, password }))
    printUser(options, user, `${user.email} has a new password.`, isGenerated ? password : undefined)
  })
}

function addAccountOptions(command: Command): Command {
  return command
    .requiredOption('--email <address>', 'the address they sign in with')
    .option(
      '--password <password>',
      'at least 10 characters (default: prompted for, or generated if there is no terminal)',
    )
    .option('--password-stdin', 'read the password from standard input')
    .option(...JSON_FLAG)
}

async function resolvePassword({
  password,
  passwordStdin,
  json,
}: AccountOptions): Promise<{ password: string; isGenerated?: true }> {
  if (password !== undefined) return { password }
  if (passwordStdin) return { password: (await text(process.stdin)).replace(/\r?\n$/, '') }
  if (process.stdin.isTTY && !json)
    return { password: await askPassword({ message: 'Password:', mask: true }) }
  return { password: randomBytes(15).toString('base64url'), isGenerated: true }
}

function printUser(
  options: OutputOptions,
  user: object,
  message: string,
  password: string | undefined,
): void {
  print(options, { ...user, password }, [message, ...(password ? [`Password, shown once: ${password}`] : [])])
}
