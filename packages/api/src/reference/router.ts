import { z } from 'zod'
import { catalogue, isErrorCode } from '../errors/catalogue.ts'
import { refusal } from '../errors/refusal.ts'
import { phrase } from '../language.ts'
import { ORDER_ACTIONS } from '../orders/schemas.ts'
import { routeOf } from '../orders/transitions.ts'
import { openProcedure } from '../procedure.ts'
import { router } from '../trpc.ts'
import { reference } from '../values/text.ts'
import { bodySchema, bodySchemaOf, type Document } from './body-schema.ts'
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

const action = openProcedure
  .meta({
    openapi: {
      ...open,
      path: '/order-actions/{name}',
      tags: ['Orders'],
      summary: "Get the JSON Schema of an action's body",
      description: "Each of an order's `actions` points here with its `schema`.",
      errors: ['NOT_FOUND'],
    },
  })
  .input(z.strictObject({ name: reference.meta({ description: "An action's `name`.", examples: ['ship'] }) }))
  .output(bodySchema)

/** The document describes the router that this is part of, so it is made when it is first asked for. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- a router's type can only be inferred
export function referenceRouter(makeDocument: () => object) {
  let made: Document | undefined
  const described = (): Document => (made ??= makeDocument() as Document)
  return router({
    error,
    openapi: document.query(() => ({ ...described() })),
    action: action.query(({ input: { name } }) => {
      const known = ORDER_ACTIONS.find((each) => each === name)
      if (!known) throw refusal('NOT_FOUND', phrase(`There is no action ${name}.`, `操作 ${name} 不存在。`))
      return bodySchemaOf(described(), routeOf(known))
    }),
  })
}
