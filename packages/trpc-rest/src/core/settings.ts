import type { AnyTRPCRouter } from '@trpc/server'
import { resolveLimits } from '../bodies/limits.ts'
import { Cors } from '../cors/cors.ts'
import { en } from '../i18n/en.ts'
import type { Messages } from '../i18n/messages.ts'
import { encodingChooser } from '../negotiation/encoding.ts'
import { languageChooser } from '../negotiation/language.ts'
import type { EnvelopeOptions, Limits, RestOptions } from '../options.ts'
import { normalizePath } from '../routes/path-template.ts'
import { Versions } from '../versions/versions.ts'
import type { Dialect, Platform } from './host.ts'

export type AnyRestOptions = RestOptions<AnyTRPCRouter, unknown>

/** A handler's options, with defaults filled in and all that they imply worked out. */
export interface Settings {
  options: AnyRestOptions
  platform: Platform
  dialect: Dialect
  /** Empty, or with a leading slash and no trailing one. */
  basePath: string
  limits: Required<Limits>
  chooseLanguage: ((header: string | undefined) => string) | undefined
  messagesFor: (language: string) => Messages
  chooseEncoding: (header: string) => string | undefined
  /** The smallest body to compress. */
  compressFrom: number
  cors: Cors | undefined
  versions: Versions | undefined
  envelope: EnvelopeOptions<unknown> | undefined
  /** The query parameters that the adapter reads itself. */
  ownParameters: readonly string[]
  /** The request headers on which every answer depends. */
  vary: readonly string[]
}

export function resolveSettings(options: AnyRestOptions, platform: Platform, dialect: Dialect): Settings {
  const { languages, compression, envelope } = options
  const catalogue: Record<string, Messages> = { en, ...languages }
  const cors = options.cors && new Cors(options.cors)
  const versions = options.versions && new Versions(options.versions)

  return {
    options,
    platform,
    dialect,
    basePath: normalizePath(options.basePath ?? '').replace(/^\/$/, ''),
    limits: resolveLimits(options.limits),
    chooseLanguage: languages && languageChooser(Object.keys(catalogue)),
    messagesFor: (language) => catalogue[language] ?? en,
    chooseEncoding: encodingChooser(platform.encodings),
    compressFrom:
      compression === false ? Infinity : typeof compression === 'object' ? compression.threshold : 1024,
    cors,
    versions,
    envelope: envelope === true ? {} : envelope || undefined,
    ownParameters: present([
      options.fields && 'fields',
      options.pretty && 'pretty',
      envelope && 'envelope',
      options.versions?.query,
    ]),
    vary: present([
      languages && 'Accept-Language',
      cors?.variesByOrigin && 'Origin',
      options.versions?.header,
      options.versions?.mediaType && 'Accept',
      ...(options.vary ?? []),
    ]),
  }
}

function present(names: (string | false | undefined)[]): string[] {
  return names.filter((name) => typeof name === 'string')
}
