import type { Client } from 'openapi-fetch'
import { downloadOf } from './downloads.ts'
import { routes } from './generated/routes.ts'
import type { paths } from './generated/schema.ts'
import type { Outgoing } from './messages.ts'
import type { Methods } from './operations.ts'
import { type CallOptions, checkOptions, type WaybillOptions } from './options.ts'
import { listOf, type Page } from './paging.ts'
import { type Fields, requestFor, type Route } from './requests.ts'
import type { Task } from './resources.ts'
import { restClient } from './rest.ts'
import { waitForTask, type WaitOptions } from './tasks.ts'
import { Transport } from './transport.ts'
import { jsonOf } from './wire.ts'

export interface Waybill extends Methods<typeof routes> {
  /** Resolves when an import or export has succeeded, and throws a `TaskError` if it fails or is cancelled. */
  waitForTask(task: { id: string }, options?: WaitOptions): Promise<Task>
  /** The same connection by method and path, for when you need headers, `fields` or CSV. */
  readonly rest: Client<paths>
}

const UPLOAD_TIMEOUT = 10 * 60_000

/** A client with a method for each route, named after its operation: `waybill.orders.create(…)`. */
export function createWaybill(options: WaybillOptions): Waybill {
  checkOptions(options)
  const transport = new Transport(options)

  function invoke(route: Route, input: Fields, call: CallOptions): unknown {
    const request = (): Outgoing => requestFor(transport.baseUrl, route, input)
    const send = async (search?: string): Promise<unknown> => {
      const outgoing = request()
      if (search) outgoing.url.search = search
      const timeout =
        call.timeout ?? options.timeout ?? (route.kind === 'upload' ? UPLOAD_TIMEOUT : undefined)
      return transport.call(outgoing, { ...call, timeout }, jsonOf)
    }
    if (route.kind === 'download') return downloadOf(transport, request, call)
    return route.kind === 'list' ? listOf(send as () => Promise<Page>) : send()
  }

  function methodsOf(node: object): unknown {
    if ('kind' in node) return (input = {}, call = {}) => invoke(node as Route, { ...input }, call)
    return Object.fromEntries(Object.entries(node).map(([name, child]) => [name, methodsOf(child as object)]))
  }

  const methods = methodsOf(routes) as Methods<typeof routes>
  return {
    ...methods,
    waitForTask: ({ id }, wait = {}) => waitForTask(() => methods.tasks.get({ id }, wait), wait),
    rest: restClient(transport),
  }
}
