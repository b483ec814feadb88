import { z } from 'zod'

export const problem = z
  .object({
    type: z.string().describe('The path of the page that explains this error.'),
    title: z.string().describe('The same for every error with this code.'),
    status: z.int().describe('The HTTP status.'),
    detail: z.string().describe('What went wrong this time.'),
    instance: z.string().describe('The path that was asked for.'),
    code: z.string().describe('The error, for programs to branch on.'),
    codeNumber: z.int().describe('The same as a number.'),
    requestId: z.string().describe('Finds the request in the log.'),
    errors: z
      .array(
        z.object({
          pointer: z.string().optional().describe('The field of the body, as a JSON Pointer.'),
          parameter: z.string().optional().describe('The query or path parameter.'),
          detail: z.string().describe('What is wrong with it.'),
        }),
      )
      .describe('Every value at fault. Empty when the error is not about a value.'),
  })
  .meta({ id: 'Problem', description: 'A failure, as RFC 9457 describes it.' })

export type Problem = z.infer<typeof problem>
