/**
 * Tags read `"hash"` or `"version.hash"`, with `+coding` before the last quote when the body is compressed, since
 * a strong tag names exact bytes (RFC 9110 §8.8.3.3). Every representation of one state has the same version.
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
  /** What lies between the quotes, less the coding. */
  opaque: string
}

export function parseEntityTags(header: string): EntityTag[] {
  return Array.from(header.matchAll(/(W\/)?"([^"]*)"/g), ([, weak, opaque = '']) => ({
    weak: weak !== undefined,
    opaque: opaque.replace(/\+(?:br|gzip|deflate)$/, ''),
  }))
}

/** The version in a tag that `entityTag` made, as text. */
export function getTagVersion({ opaque }: EntityTag): string | undefined {
  const dot = opaque.lastIndexOf('.')
  try {
    return dot > 0 ? decodeURIComponent(opaque.slice(0, dot)) : undefined
  } catch {
    return undefined
  }
}
