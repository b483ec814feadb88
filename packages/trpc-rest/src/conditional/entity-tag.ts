/**
 * The format is `"hash"` or `"version.hash"`, with `+encoding` appended for a compressed body, because a strong tag
 * identifies exact bytes (RFC 9110 §8.8.3.3). All representations of one state share the version.
 */
export function formatEntityTag(hash: string, version?: unknown, encoding?: string): string {
  const suffix = encoding === undefined ? '' : `+${encoding}`
  const text = version instanceof Date ? version.toISOString() : version
  return typeof text === 'string' || typeof text === 'number' || typeof text === 'bigint'
    ? `"${encodeURIComponent(String(text))}.${hash}${suffix}"`
    : `"${hash}${suffix}"`
}

export interface EntityTag {
  weak: boolean
  /** The text between the quotes, without the encoding suffix. */
  opaque: string
}

export function parseEntityTags(header: string): EntityTag[] {
  return Array.from(header.matchAll(/(W\/)?"([^"]*)"/g), ([, weak, opaque = '']) => ({
    weak: weak !== undefined,
    opaque: opaque.replace(/\+(?:br|gzip|deflate)$/, ''),
  }))
}

/** Extracts the version from a tag created by `formatEntityTag`. */
export function getTagVersion({ opaque }: EntityTag): string | undefined {
  const dot = opaque.lastIndexOf('.')
  try {
    return dot > 0 ? decodeURIComponent(opaque.slice(0, dot)) : undefined
  } catch {
    return undefined
  }
}
