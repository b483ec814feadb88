import { resolveLimits } from '../bodies/limits.ts'
import { Cors } from '../cors/cors.ts'
import type { Platform } from '../http/host.ts'
import { en } from '../i18n/en.ts'
import type { Messages } from '../i18n/messages.ts'
import { createEncodingNegotiator } from '../negotiation/encoding.ts'
import { createLanguageNegotiator } from '../negotiation/language.ts'
import type { CompatOptions } from '../request/compat-options.ts'
import type { AnyRestOptions, Settings } from '../request/settings.ts'
import { normalizePath } from '../routes/path-template.ts'
import { Versions } from '../versions/versions.ts'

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
