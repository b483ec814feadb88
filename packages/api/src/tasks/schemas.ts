import { z } from 'zod'
import { actor } from '../callers/schemas.ts'
import { importPreview } from '../imports/preview-schema.ts'
import { reference } from '../values/text.ts'
import { time, timestamps } from '../values/time.ts'

export const TASK_STATUSES = ['QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED'] as const
export const TASK_TYPES = ['IMPORT', 'EXPORT'] as const
export const TASK_KINDS = ['orders', 'stock'] as const

const aboutId = { description: "The task's ID.", examples: ['tsk_01kg9w3r5efk2b7c4d8e6f0h1j'] }

export const taskReference = reference.meta(aboutId)

const tally = (description: string, example: number): z.ZodInt =>
  z.int().meta({ description, examples: [example] })

export const importResult = z
  .object({
    format: z.string().meta({ description: 'The format that the file was read as.', examples: ['table'] }),
    rows: z
      .object({
        total: tally('`imported` + `skipped` + `failed`.', 120),
        imported: tally('Rows that were taken in.', 119),
        skipped: tally('Rows that are no sale, or belong to a known order.', 1),
        failed: tally('Rows with a fault, and the other rows of their orders.', 0),
      })
      .describe('What became of the data rows.'),
    orders: z
      .object({
        created: tally('New orders.', 40),
        updated: tally('Open orders that the file shows as shipped or cancelled.', 0),
        duplicates: tally('Orders that were known, and were left as they are.', 0),
        onHold: tally('Of the new ones, those that wait for stock or a SKU.', 2),
      })
      .describe('What became of the orders.'),
    problems: z
      .array(
        z.object({
          row: tally('As a spreadsheet shows it.', 14),
          column: z
            .string()
            .nullable()
            .meta({ description: 'The header of the column at fault.', examples: ['Quantity'] }),
          code: z.string().meta({ description: 'The kind of problem.', examples: ['NEGATIVE_QUANTITY'] }),
          detail: z.string().meta({ description: 'What is wrong.', examples: ['The quantity is negative.'] }),
        }),
      )
      .describe("The first 100. The task's file lists all."),
  })
  .meta({ id: 'ImportResult', description: 'What an import did.' })

export const exportResult = z
  .object({
    format: z.string().meta({ description: 'The kind of file.', examples: ['csv'] }),
    count: tally('The orders or SKUs in it.', 40),
  })
  .meta({ id: 'ExportResult', description: 'What an export holds.' })

export const taskError = z
  .object({
    code: z.string().meta({ description: 'An error of the catalogue.', examples: ['FILE_UNCLEAR'] }),
    codeNumber: z.int().meta({ description: 'The same as a number.', examples: [700005] }),
    title: z.string().describe('The same for every error with this code.'),
    detail: z.string().describe('What went wrong.'),
    option: z
      .string()
      .nullable()
      .meta({ description: 'The option that settles it.', examples: ['currency'] }),
  })
  .meta({ id: 'TaskError', description: 'Why a task failed.' })

export const task = z
  .object({
    id: z.string().meta(aboutId),
    type: z.enum(TASK_TYPES).describe('What it does.'),
    kind: z.enum(TASK_KINDS).describe('What it works on.'),
    dryRun: z.boolean().meta({ description: 'True for an import that changes nothing.', examples: [false] }),
    status: z.enum(TASK_STATUSES).meta({ description: 'Where it stands.', examples: ['SUCCEEDED'] }),
    fileName: z
      .string()
      .nullable()
      .meta({ description: 'The name of the file that it reads or writes.', examples: ['orders.csv'] }),
    progress: z
      .object({
        done: tally('Rows dealt with; for an export, orders or SKUs.', 120),
        total: tally('How many there are in all; 0 until they have been counted.', 120),
      })
      .describe('How far it has come.'),
    result: z
      .union([importResult, exportResult])
      .nullable()
      .describe('Null until it ends. A cancelled import keeps what it had done.'),
    preview: importPreview
      .nullable()
      .meta({ description: 'Null unless it is a dry run that has ended.', examples: [null] }),
    error: taskError.nullable().meta({ description: 'Null unless it failed.', examples: [null] }),
    actor,
    ...timestamps,
    finishedAt: time.nullable().describe('When it ended.'),
    links: z
      .object({
        self: z.string().describe('This task.'),
        file: z.string().nullable().describe('Its file, when it has one. Files are kept for 7 days.'),
      })
      .describe('Paths to follow.'),
  })
  .meta({ id: 'Task', description: 'Work that goes on after the answer.' })

export type Task = z.infer<typeof task>
export type TaskError = z.infer<typeof taskError>
export type ImportResult = z.infer<typeof importResult>
export type ExportResult = z.infer<typeof exportResult>
