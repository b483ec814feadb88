import type { AnyTRPCRouter } from '@trpc/server'
import { resolveLimits } from '../bodies/limits.ts'
import { Cors } from '../cors/cors.ts'
import { en } from '../i18n/en.ts'
import type { Messages } from '../i18n/messages.ts'
import { createEncodingNegotiator } from '../negotiation/encoding.ts'
import { createLanguageNegotiator } from '../negotiation/language.ts'
import type { EnvelopeOptions, Limits, RestOptions } from '../options.ts'
import { normalizePath } from '../routes/path-template.ts'
import { Versions } from '../versions/versions.ts'
import type { CompatOptions, Platform } from './host.ts'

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

export function resolveSettings(
  options: AnyRestOptions,
  platform: Platform,
  compat: CompatOptions,
): Settings {
  const { languages, compression, envelope } = options
  const catalogue: Record<string, Messages> = { en, ...languages }
  const cors = options.cors && new Cors(options.cors)
  const versions = options.versions && new Versions(options.versions)

  return {
    options,
    platform,
    compat,
    basePath: normalizePath(options.basePath ?? '').replace(/^\/$/, ''),
    limits: resolveLimits(options.limits),
    chooseLanguage: languages && createLanguageNegotiator(Object.keys(catalogue)),
    getMessages: (language) => catalogue[language] ?? en,
    chooseEncoding: createEncodingNegotiator(platform.encodings),
    compressionThreshold:
      compression === false ? Infinity : typeof compression === 'object' ? compression.threshold : 1024,
    cors,
    versions,
    envelope: envelope === true ? {} : envelope || undefined,
    reservedParameters: compact([
      options.fields && 'fields',
      options.pretty && 'pretty',
      envelope && 'envelope',
      options.versions?.query,
    ]),
    vary: compact([
      languages && 'Accept-Language',
      cors?.variesByOrigin && 'Origin',
      options.versions?.header,
      options.versions?.mediaType && 'Accept',
      ...(options.vary ?? []),
    ]),
  }
}

function compact(names: (string | false | undefined)[]): string[] {
  return names.filter((name) => typeof name === 'string')
}
