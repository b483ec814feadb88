import fs from 'node:fs'
import { TRPCError } from '@trpc/server'
import { toProblem } from '@waybill/api'
import { isUnreachable, SetupError } from '@waybill/db'
import { Command } from 'commander'
import { MANIFEST } from '../paths.ts'
import { addBackupCommands } from './backup.ts'
import { addCheckCommand } from './check.ts'
import { addClientCommands } from './clients.ts'
import { addExportCommand } from './export.ts'
import { addImportCommand } from './import.ts'
import { CommandError, replaceControlCharacters } from './output.ts'
import { addStartCommands } from './start.ts'
import { addUserCommands } from './users.ts'

export async function runProgram(): Promise<void> {
  const { version } = JSON.parse(fs.readFileSync(MANIFEST, 'utf8')) as { version: string }
  const program = new Command('waybill').description('Orders and stock, self-hosted.').version(version)
  for (const add of [
    addStartCommands,
    addUserCommands,
    addClientCommands,
    addImportCommand,
    addExportCommand,
    addCheckCommand,
    addBackupCommands,
  ])
    add(program)

  try {
    await program.parseAsync()
  } catch (error) {
    const message = getErrorMessage(error)
    console.error(message === undefined ? error : replaceControlCharacters(message))
    process.exitCode = 1
  }
}

/** Returns undefined for an unexpected error, whose stack trace should be printed. */
function getErrorMessage(error: unknown): string | undefined {
  if (error instanceof SetupError || error instanceof CommandError) return error.message
  if (isUnreachable(error)) return 'The connection to the database was lost.'
  // Ctrl-C at a prompt.
  if (error instanceof Error && error.name === 'ExitPromptError') return 'Cancelled.'
  if (!(error instanceof TRPCError)) return undefined
  const { status, detail } = toProblem(error, { language: 'en', requestId: '', instance: '' })
  return status === 500 ? undefined : detail
}
