import fs from 'node:fs'
import { TRPCError } from '@trpc/server'
import { toProblem } from '@waybill/api'
import { isUnreachable, SetupError } from '@waybill/db'
import { Command } from 'commander'
import { MANIFEST } from '../paths.ts'
import { addBackup } from './backup.ts'
import { addCheck } from './check.ts'
import { addClients } from './clients.ts'
import { addExport } from './export.ts'
import { addImport } from './import.ts'
import { CommandError, printable } from './output.ts'
import { addStart } from './start.ts'
import { addUsers } from './users.ts'

export async function runProgram(): Promise<void> {
  const { version } = JSON.parse(fs.readFileSync(MANIFEST, 'utf8')) as { version: string }
  const program = new Command('waybill').description('Orders and stock, self-hosted.').version(version)
  for (const add of [addStart, addUsers, addClients, addImport, addExport, addCheck, addBackup]) add(program)

  try {
    await program.parseAsync()
  } catch (error) {
    const sentence = sentenceFor(error)
    console.error(sentence === undefined ? error : printable(sentence))
    process.exitCode = 1
  }
}

/** Undefined for a fault of Waybill's own, whose stack is worth showing. */
function sentenceFor(error: unknown): string | undefined {
  if (error instanceof SetupError || error instanceof CommandError) return error.message
  if (isUnreachable(error)) return 'The connection to the database was lost.'
  // Ctrl-C at a prompt.
  if (error instanceof Error && error.name === 'ExitPromptError') return 'Cancelled.'
  if (!(error instanceof TRPCError)) return undefined
  const { status, detail } = toProblem(error, { language: 'en', requestId: '', instance: '' })
  return status === 500 ? undefined : detail
}
