import type { AnyTRPCRouter } from '@trpc/server'
import type { Cors } from '../cors/cors.ts'
import type { Platform } from '../http/host.ts'
import type { Messages } from '../i18n/messages.ts'
import type { EnvelopeOptions, Limits, RestOptions } from '../options.ts'
import type { Versions } from '../versions/versions.ts'
import type { CompatOptions } from './compat-options.ts'

export type AnyRestOptions = RestOptions<AnyTRPCRouter, unknown>

/** A handler's options, with defaults applied and derived values computed. */
export interface Settings {
  options: AnyRestOptions
  platform: Platform
  compat: CompatOptions
  /** Empty, or with a leading slash and no trailing one. */
  basePath: string
  limits: Required<Limits>
  chooseLanguage: ((header: string | undefined) => string) | undefined
  getMessages: (language: string) => Messages
  chooseEncoding: (header: string) => string | undefined
  /** The smallest body to compress. */
  compressionThreshold: number
  cors: Cors | undefined
  versions: Versions | undefined
  envelope: EnvelopeOptions<unknown> | undefined
  /** The query parameters that the adapter reads itself. */
  reservedParameters: readonly string[]
  /** The request headers on which every response depends. */
  vary: readonly string[]
}
