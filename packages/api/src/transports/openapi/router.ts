import { ORDER_ACTIONS } from '@waybill/domain'
import { msg, translate } from '@waybill/i18n'
import { z } from 'zod'
import { errorCatalog } from '../../error-catalog.ts'
import { getActionRoute, getShipmentActionRoute, SHIPMENT_ACTIONS } from '../../modules/orders/index.ts'
import { createError } from '../../platform/errors/api-error.ts'
import { generalErrors } from '../../platform/errors/general.ts'
import { publicProcedure } from '../../platform/procedure.ts'
import { router } from '../../platform/trpc.ts'
import { pathId } from '../../platform/values/text.ts'
import { bodySchema, extractBodySchema, type Document } from './body-schema.ts'
import { errorPage, renderErrorPage } from './error-page.ts'

const publicRoute = { method: 'GET', tags: ['General'] as string[], protect: false } as const

const error = publicProcedure
  .meta({
    openapi: {
      ...publicRoute,
      path: '/errors/{code}',
      summary: 'Explain an error code',
      render: { 'text/html': renderErrorPage },
      errors: ['NOT_FOUND'],
    },
  })
  .input(
    z.strictObject({
      code: pathId.meta({ description: "A problem's `code`.", examples: ['STOCK_NOT_ENOUGH'] }),
    }),
  )
  .output(errorPage)
  .query(({ ctx: { language }, input: { code } }) => {
    const definition = errorCatalog.get(code)
    if (!definition)
      throw createError(
        generalErrors.NOT_FOUND,
        msg(`There is no error ${code}.`, `错误代码 ${code} 不存在。`),
      )
    const { number, status, title, meaning } = definition
    return {
      code,
      codeNumber: number,
      status,
      title: translate(title, language),
      description: translate(meaning, language),
    }
  })

const document = publicProcedure
  .meta({
    openapi: {
      ...publicRoute,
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

const action = publicProcedure
  .meta({
    openapi: {
      ...publicRoute,
      path: '/order-actions/{name}',
      tags: ['Orders'],
      summary: "Get the JSON Schema of an action's body",
      description: "Each of an order's `actions` points here with its `schema`.",
      errors: ['NOT_FOUND'],
    },
  })
  .input(z.strictObject({ name: pathId.meta({ description: "An action's `name`.", examples: ['ship'] }) }))
  .output(bodySchema)

const shipmentAction = publicProcedure
  .meta({
    openapi: {
      ...publicRoute,
      path: '/shipment-actions/{name}',
      tags: ['Fulfilment'],
      summary: "Get the JSON Schema of a shipment action's body",
      description: "Each of a shipment's `actions` points here with its `schema`.",
      errors: ['NOT_FOUND'],
    },
  })
  .input(z.strictObject({ name: pathId.meta({ description: "An action's `name`.", examples: ['void'] }) }))
  .output(bodySchema)

function requireAction<Name extends string>(names: readonly Name[], name: string): Name {
  const known = names.find((each) => each === name)
  if (!known)
    throw createError(generalErrors.NOT_FOUND, msg(`There is no action ${name}.`, `操作 ${name} 不存在。`))
  return known
}

/** The document describes the router that this is part of, so it is created on first use. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- a router's type can only be inferred
export function createReferenceRouter(makeDocument: () => object) {
  let cached: Document | undefined
  const getDocument = (): Document => (cached ??= makeDocument() as Document)
  return router({
    error,
    openapi: document.query(() => ({ ...getDocument() })),
    action: action.query(({ input: { name } }) =>
      extractBodySchema(getDocument(), getActionRoute(requireAction(ORDER_ACTIONS, name))),
    ),
    shipmentAction: shipmentAction.query(({ input: { name } }) =>
      extractBodySchema(getDocument(), getShipmentActionRoute(requireAction(SHIPMENT_ACTIONS, name))),
    ),
  })
}
