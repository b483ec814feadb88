import { checkConsistency } from '@waybill/api'
import type { Command } from 'commander'
import { JSON_FLAG, print, type Printing } from './output.ts'
import { withApi } from './session.ts'

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('prove that stock matches its ledger and reservations, and that amounts add up')
    .option(...JSON_FLAG)
    .action(async (options: Printing) => {
      const report = await withApi((_api, { database }) => checkConsistency(database))
      const lines = report.checks.flatMap(({ rule, faults }) => [
        `${faults.length === 0 ? 'ok    ' : 'FAILED'}  ${rule}`,
        ...faults.map((fault) => `        ${fault}`),
      ])
      print(options, report, lines)
      if (!report.ok) process.exitCode = 1
    })
}
