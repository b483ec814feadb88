import { z } from 'zod'
import { catalogue, isErrorCode } from '../errors/catalogue.ts'
import { refusal } from '../errors/refusal.ts'
import { phrase } from '../language.ts'
import { openProcedure } from '../procedure.ts'
import { router } from '../trpc.ts'
import { reference } from '../values/text.ts'
import { errorPage, renderErrorPage } from './error-page.ts'

const open = { method: 'GET', tags: ['General'] as string[], protect: false } as const

const error = openProcedure
  .meta({
    openapi: {
      ...open,
      path: '/errors/{code}',
      summary: 'Explain an error code',
      render: { 'text/html': renderErrorPage },
      errors: ['NOT_FOUND'],
    },
  })
  .input(
    z.strictObject({
      code: reference.meta({ description: "A problem's `code`.", examples: ['STOCK_NOT_ENOUGH'] }),
    }),
  )
  .output(errorPage)
  .query(({ ctx: { language }, input: { code } }) => {
    if (!isErrorCode(code))
      throw refusal('NOT_FOUND', phrase(`There is no error ${code}.`, `错误代码 ${code} 不存在。`))
    const { number, status, title, meaning } = catalogue[code]
    return { code, codeNumber: number, status, title: title[language], description: meaning[language] }
  })

const document = openProcedure
  .meta({
    openapi: {
      ...open,
      path: '/openapi.json',
      summary: 'Get this OpenAPI document',
      example: { output: { openapi: '3.1.0' } },
    },
  })
  .output(
    z
      .looseObject({ openapi: z.string().describe('The version of OpenAPI.') })
      .describe('An OpenAPI 3.1 document.'),
  )

/** The document describes the router that this is part of, so it is made when it is first asked for. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- a router's type can only be inferred
export function referenceRouter(makeDocument: () => object) {
  let made: { openapi: string } | undefined
  return router({ error, openapi: document.query(() => (made ??= makeDocument() as { openapi: string })) })
}
