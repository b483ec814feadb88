import type { FieldTree } from '../fields/fields.ts'
import type { HostRequest } from '../http/host.ts'
import type { Messages } from '../i18n/messages.ts'
import type { Representation } from '../negotiation/media-type.ts'
import { resolveRequestId } from '../request-id/request-id.ts'
import type { RequestInfo } from '../request-info.ts'
import type { Endpoint } from './endpoint.ts'
import type { Settings } from './settings.ts'

class MutableRequestInfo implements RequestInfo {
  readonly #host: HostRequest
  readonly requestId: string
  readonly language: string
  readonly path: string
  readonly query: string
  method: string
  version: string | undefined = undefined
  procedure: string | undefined = undefined

  constructor(host: HostRequest, language: string) {
    const { url } = host
    const mark = url.indexOf('?')
    this.#host = host
    this.requestId = resolveRequestId(host.header('request-id'))
    this.language = language
    this.path = host.mount + (mark < 0 ? url : url.slice(0, mark))
    this.query = mark < 0 ? '' : url.slice(mark + 1)
    this.method = host.method
  }

  get signal(): AbortSignal {
    return this.#host.signal
  }

  header(name: string): string | undefined {
    return this.#host.header(name.toLowerCase())
  }
}

/** What is known about a request so far. An error response is built from whichever fields are set by then. */
export class RequestState {
  readonly settings: Settings
  readonly host: HostRequest
  readonly info: MutableRequestInfo
  /** The prefix for links: the mount path, `basePath` and any version in the path. */
  base: string
  endpoint: Endpoint | undefined = undefined
  hasContext = false
  ctx: unknown = undefined
  /** The query without the reserved parameters. */
  query: Record<string, unknown> | undefined = undefined
  /** The raw values of the parameters that the adapter reads itself, such as `fields`. */
  reservedParameters: Record<string, string> | undefined = undefined
  /** The top-level input fields that came from the query and not from the body. */
  queryFields: readonly string[] | undefined = undefined
  hasBody = false
  /** The input field that `If-Match` has filled. */
  ifMatchField: string | undefined = undefined
  /** The raw input for the procedure's parsers. */
  input: unknown = undefined
  /** `undefined` when the caller accepts none of the route's representations. */
  representation: Representation | undefined = undefined
  fields: FieldTree | undefined = undefined
  pretty = false
  /** `undefined` until the query or the context has decided. */
  enveloped: boolean | undefined = undefined

  constructor(settings: Settings, host: HostRequest) {
    this.settings = settings
    this.host = host
    this.info = new MutableRequestInfo(
      host,
      settings.chooseLanguage?.(host.header('accept-language')) ?? 'en',
    )
    this.base = host.mount + settings.basePath
  }

  get messages(): Messages {
    return this.settings.getMessages(this.info.language)
  }

  get isRead(): boolean {
    return this.info.method === 'GET' || this.info.method === 'HEAD'
  }
}
