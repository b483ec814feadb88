import { randomBytes } from 'node:crypto'
import { text } from 'node:stream/consumers'
import askPassword from '@inquirer/password'
import { ROLES } from '@waybill/api/schemas'
import { type Command, Option } from 'commander'
import { JSON_FLAG, print, type Printing } from './output.ts'
import { withApi } from './session.ts'

interface AccountOptions extends Printing {
  email: string
  password?: string
  passwordStdin?: boolean
}

export function addUsers(program: Command): void {
  const users = program.command('users').description('manage the people who sign in to the console')

  withAccountOptions(users.command('create').description('add a person'))
    .option('--name <name>', 'the name to show (default: the start of the address)')
    .addOption(new Option('--role <role>', 'what they may do').choices(ROLES).default('operator'))
    .action(async (options: AccountOptions & { name?: string; role: (typeof ROLES)[number] }) => {
      const { email, name = email.split('@')[0] ?? email, role } = options
      const { password, madeUp } = await passwordFor(options)
      const user = await withApi((api) => api.users.create({ email, name, role, password }))
      report(options, user, `Added ${user.email} as ${user.role}.`, madeUp ? password : undefined)
    })

  withAccountOptions(
    users.command('reset-password').description('set a new password, and sign the person out'),
  ).action(async (options: AccountOptions) => {
    const { password, madeUp } = await passwordFor(options)
    const user = await withApi((api) => api.users.resetPassword({ email: options.email, password }))
    report(options, user, `${user.email} has a new password.`, madeUp ? password : undefined)
  })
}

function withAccountOptions(command: Command): Command {
  return command
    .requiredOption('--email <address>', 'the address they sign in with')
    .option(
      '--password <password>',
      'at least 10 characters (default: asked for, or made up without a terminal)',
    )
    .option('--password-stdin', 'read the password from standard input')
    .option(...JSON_FLAG)
}

async function passwordFor({
  password,
  passwordStdin,
  json,
}: AccountOptions): Promise<{ password: string; madeUp?: true }> {
  if (password !== undefined) return { password }
  if (passwordStdin) return { password: (await text(process.stdin)).replace(/\r?\n$/, '') }
  if (process.stdin.isTTY && !json)
    return { password: await askPassword({ message: 'Password:', mask: true }) }
  return { password: randomBytes(15).toString('base64url'), madeUp: true }
}

function report(options: Printing, user: object, sentence: string, password: string | undefined): void {
  print(options, { ...user, password }, [
    sentence,
    ...(password ? [`Password, shown once: ${password}`] : []),
  ])
}
