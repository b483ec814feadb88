import { z } from 'zod'
import { actor } from '../../../platform/auth/schemas.ts'
import { pathId } from '../../../platform/values/text.ts'
import { time, timestamps } from '../../../platform/values/time.ts'
import { importPreview } from './preview.ts'

export const TASK_STATUSES = ['QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED'] as const
export const TASK_TYPES = ['IMPORT', 'EXPORT'] as const
export const TASK_KINDS = ['orders', 'stock'] as const

const taskIdDocs = { description: "The task's ID.", examples: ['tsk_01kg9w3r5efk2b7c4d8e6f0h1j'] }

export const taskIdParam = pathId.meta(taskIdDocs)

const counter = (description: string, example: number): z.ZodInt =>
  z.int().meta({ description, examples: [example] })

export const importResult = z
  .object({
    format: z.string().meta({ description: 'The format that the file was read as.', examples: ['table'] }),
    rows: z
      .object({
        total: counter('`imported` + `skipped` + `failed`.', 120),
        imported: counter('Rows that were imported.', 119),
        skipped: counter('Rows that are not sales, or belong to a known order.', 1),
        failed: counter('Rows with an error, and the other rows of their orders.', 0),
      })
      .describe('What became of the data rows.'),
    orders: z
      .object({
        created: counter('New orders.', 40),
        updated: counter('Open orders that the file shows as shipped or cancelled.', 0),
        duplicates: counter('Orders that were known, and were left as they are.', 0),
        onHold: counter('Of the new ones, those that wait for stock or a SKU.', 2),
      })
      .describe('What became of the orders.'),
    problems: z
      .array(
        z.object({
          row: counter('As a spreadsheet shows it.', 14),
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
    count: counter('The orders or SKUs in it.', 40),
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
      .meta({ description: 'The import option that resolves it.', examples: ['currency'] }),
  })
  .meta({ id: 'TaskError', description: 'Why a task failed.' })

export const task = z
  .object({
    id: z.string().meta(taskIdDocs),
    type: z.enum(TASK_TYPES).describe('What it does.'),
    kind: z.enum(TASK_KINDS).describe('What it works on.'),
    dryRun: z.boolean().meta({ description: 'True for an import that changes nothing.', examples: [false] }),
    status: z.enum(TASK_STATUSES).meta({ description: 'Its current status.', examples: ['SUCCEEDED'] }),
    fileName: z
      .string()
      .nullable()
      .meta({ description: 'The name of the file that it reads or writes.', examples: ['orders.csv'] }),
    progress: z
      .object({
        done: counter('Rows dealt with; for an export, orders or SKUs.', 120),
        total: counter('How many there are in all; 0 until they have been counted.', 120),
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
  .meta({ id: 'Task', description: 'Work that continues in the background after the response.' })

export type Task = z.infer<typeof task>
export type TaskError = z.infer<typeof taskError>
export type ImportResult = z.infer<typeof importResult>
export type ExportResult = z.infer<typeof exportResult>
