import { checkConsistency } from '@waybill/api'
import type { Command } from 'commander'
import { withApi } from './api.ts'
import { JSON_FLAG, type OutputOptions, print } from './output.ts'

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('verify that stock matches its ledger and reservations, and that amounts add up')
    .option(...JSON_FLAG)
    .action(async (options: OutputOptions) => {
      const report = await withApi((_api, { database }) => checkConsistency(database))
      const lines = report.checks.flatMap(({ rule, faults }) => [
        `${faults.length === 0 ? 'ok    ' : 'FAILED'}  ${rule}`,
        ...faults.map((fault) => `        ${fault}`),
      ])
      print(options, report, lines)
      if (!report.ok) process.exitCode = 1
    })
}
