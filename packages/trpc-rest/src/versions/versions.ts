import type { ResponseHeaders } from '../http/headers.ts'
import type { HostRequest } from '../http/host.ts'
import { setQueryParameter } from '../http/links.ts'
import type { VersionOptions } from '../options.ts'
import { RestError } from '../problems/rest-error.ts'
import { DeprecationSchedule } from './schedule.ts'

/** The part of the request state that versioning reads and sets. */
interface VersionedRequest {
  readonly host: HostRequest
  readonly settings: { readonly basePath: string }
  readonly info: { readonly path: string; readonly query: string; version: string | undefined }
  base: string
}

/** Selects the API version of a request. The path takes precedence, then the query, the header and `Accept`. */
export class Versions {
  readonly #options: VersionOptions
  readonly #schedules: Map<string | undefined, DeprecationSchedule>

  constructor(options: VersionOptions) {
    this.#options = options
    this.#schedules = new Map(
      Object.entries(options.list).map(([name, lifecycle]) => [
        name,
        new DeprecationSchedule(lifecycle, `Version ${name}`),
      ]),
    )
    if (!this.#schedules.has(options.default)) {
      throw new Error(`The default version, ${options.default}, is not in versions.list.`)
    }
  }

  has(version: string): boolean {
    return this.#schedules.has(version)
  }

  /** Records the version on the request state and returns the path without it. */
  select(state: VersionedRequest, path: string): string {
    const [, segment = ''] = this.#options.path ? path.split('/', 2) : []
    if (this.#schedules.has(segment)) {
      state.info.version = segment
      state.base += `/${segment}`
      return path.slice(segment.length + 1) || '/'
    }

    const requested = this.#getRequestedVersion(state)
    // "2" may stand for "v2".
    const version = [requested, `v${requested}`].find((name) => this.#schedules.has(name))
    if (version === undefined) {
      const known = Object.keys(this.#options.list).join(', ')
      throw new RestError('VERSION_UNKNOWN', { detail: (messages) => messages.unknownVersion(known) })
    }
    state.info.version = version
    return path
  }

  throwIfGone(version: string | undefined): void {
    this.#schedules.get(version)?.throwIfGone()
  }

  addHeaders(state: VersionedRequest, headers: ResponseHeaders): void {
    const { version } = state.info
    const schedule = this.#schedules.get(version)
    if (version === undefined || !schedule) return
    const { header } = this.#options
    if (header !== undefined) headers[header.toLowerCase()] = version
    const { successor } = schedule
    schedule.addHeaders(
      headers,
      successor && this.#schedules.has(successor) ? this.#buildUrlForVersion(successor, state) : successor,
    )
  }

  #getRequestedVersion({ host, info }: VersionedRequest): string {
    const { query, header, mediaType } = this.#options
    return (
      (query && new URLSearchParams(info.query).get(query)) ||
      (header && host.header(header.toLowerCase())) ||
      (mediaType && parseAcceptVersion(host.header('accept') ?? '', mediaType)) ||
      this.#options.default
    )
  }

  /** The URL of this resource in another version, if the version can be expressed in a URL. */
  #buildUrlForVersion(version: string, { host, settings, base, info }: VersionedRequest): string {
    const { path, query } = this.#options
    if (path) return `${host.mount}${settings.basePath}/${version}${info.path.slice(base.length)}`
    return query ? setQueryParameter(info.path, query, version) : info.path
  }
}

function parseAcceptVersion(accept: string, vendor: string): string | undefined {
  const prefix = `application/vnd.${vendor.toLowerCase()}.`
  const at = accept.toLowerCase().indexOf(prefix)
  const match =
    at < 0
      ? /;\s*version="?([\w.-]+)/i.exec(accept)
      : /^([\w.-]+)\+json/i.exec(accept.slice(at + prefix.length))
  return match?.[1]
}
