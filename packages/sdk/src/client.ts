import type { Client } from 'openapi-fetch'
import { createDownload } from './downloads.ts'
import { routes } from './generated/routes.ts'
import type { paths } from './generated/schema.ts'
import { readJson } from './http.ts'
import type { ApiRequest } from './messages.ts'
import type { Methods } from './operations.ts'
import { type CallOptions, checkOptions, type WaybillOptions } from './options.ts'
import { createList, type Page } from './pagination.ts'
import { buildRequest, type Fields, type Route } from './requests.ts'
import type { Task } from './resources.ts'
import { createRestClient } from './rest.ts'
import { waitForTask, type WaitOptions } from './tasks.ts'
import { Transport } from './transport.ts'

export interface Waybill extends Methods<typeof routes> {
  /** Resolves when an import or export has succeeded, and throws a `TaskError` if it fails or is cancelled. */
  waitForTask(task: { id: string }, options?: WaitOptions): Promise<Task>
  /** A client that takes a method and path, for when you need headers, `fields` or CSV. */
  readonly rest: Client<paths>
}

const UPLOAD_TIMEOUT = 10 * 60_000

/** A client with a method for each route, named after its operation: `waybill.orders.create(…)`. */
export function createWaybill(options: WaybillOptions): Waybill {
  checkOptions(options)
  const transport = new Transport(options)

  function invoke(route: Route, input: Fields, call: CallOptions): unknown {
    const createRequest = (): ApiRequest => buildRequest(transport.baseUrl, route, input)
    const send = async (search?: string): Promise<unknown> => {
      const apiRequest = createRequest()
      if (search) apiRequest.url.search = search
      const timeout =
        call.timeout ?? options.timeout ?? (route.kind === 'upload' ? UPLOAD_TIMEOUT : undefined)
      return transport.call(apiRequest, { ...call, timeout }, readJson)
    }
    if (route.kind === 'download') return createDownload(transport, createRequest, call)
    return route.kind === 'list' ? createList(send as () => Promise<Page>) : send()
  }

  function buildMethods(node: object): unknown {
    if ('kind' in node) return (input = {}, call = {}) => invoke(node as Route, { ...input }, call)
    return Object.fromEntries(
      Object.entries(node).map(([name, child]) => [name, buildMethods(child as object)]),
    )
  }

  const methods = buildMethods(routes) as Methods<typeof routes>
  return {
    ...methods,
    waitForTask: ({ id }, wait = {}) => waitForTask(() => methods.tasks.get({ id }, wait), wait),
    rest: createRestClient(transport),
  }
}
