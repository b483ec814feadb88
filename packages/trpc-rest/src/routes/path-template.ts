const PLACEHOLDER = /\{([^{}]+)\}/g

/** With one leading slash and no trailing one. */
export function normalizePath(path: string): string {
  return `/${path.replace(/^\/+|\/+$/g, '')}`
}

export function getPlaceholders(template: string): string[] {
  return Array.from(template.matchAll(PLACEHOLDER), ([, name]) => name ?? '')
}

/** The text around the placeholders. There is always one more literal than there are placeholders. */
export function getLiterals(template: string): string[] {
  return template.split(PLACEHOLDER).filter((_, index) => index % 2 === 0)
}

/** Makes a function that fills a template with percent-encoded values, or gives `undefined` when one is missing. */
export function compileTemplate(template: string): (values: unknown) => string | undefined {
  const [head = '', ...tails] = getLiterals(template).map((literal) => encodeURI(literal))
  const slots = getPlaceholders(template).map((name, index) => ({
    keys: name.split('.'),
    tail: tails[index],
  }))
  return (values) => {
    let path = head
    for (const { keys, tail } of slots) {
      let value = values
      for (const key of keys) value = (value as Record<string, unknown> | null | undefined)?.[key]
      if (value instanceof Date) value = value.toISOString()
      if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint')
        return undefined
      path += encodeURIComponent(String(value)) + tail
    }
    return path
  }
}
