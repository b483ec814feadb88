import { appendHeader, type ResponseHeaders } from '../http/headers.ts'
import { formatLink } from '../http/links.ts'
import type { Lifecycle } from '../meta.ts'
import { RestError } from '../problems/rest-error.ts'

/** Sends the deprecation headers of a route or a version, and returns 410 after its sunset. */
export class DeprecationSchedule {
  readonly successor: string | undefined
  readonly #headers: ResponseHeaders = {}
  readonly #goneAt: number

  /** @param owner Named when a date is invalid. */
  constructor({ deprecatedAt, sunsetAt, retired, successor }: Lifecycle, owner: string) {
    const [deprecation, sunset] = [deprecatedAt, sunsetAt].map((date) =>
      date === undefined ? date : new Date(date),
    )
    if ([deprecation, sunset].some((date) => Number.isNaN(date?.getTime()))) {
      throw new Error(`${owner}: deprecatedAt and sunsetAt must be dates.`)
    }
    if (deprecation && sunset && sunset < deprecation) {
      throw new Error(`${owner}: sunsetAt must not come before deprecatedAt (RFC 9745 §4).`)
    }
    if (deprecation) this.#headers.deprecation = `@${Math.floor(deprecation.getTime() / 1000)}`
    if (sunset) this.#headers.sunset = sunset.toUTCString()
    this.successor = successor
    this.#goneAt = retired ? -Infinity : (sunset?.getTime() ?? Infinity)
  }

  addHeaders(headers: ResponseHeaders, successor = this.successor): void {
    Object.assign(headers, this.#headers)
    if (successor !== undefined) appendHeader(headers, 'link', formatLink(successor, 'successor-version'))
  }

  throwIfGone(): void {
    if (Date.now() >= this.#goneAt) throw new RestError('GONE', { detail: (messages) => messages.gone })
  }
}
