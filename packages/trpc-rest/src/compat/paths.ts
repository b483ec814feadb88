const PARAMETER = /\{([^}]+)\}/g

/** With a slash at the start and none at the end. */
export function normalizePath(path: string): string {
  return `/${path.slice(path.startsWith('/') ? 1 : 0, path.endsWith('/') ? -1 : undefined)}`
}

export function getPathParameters(path: string): string[] {
  return (path.match(PARAMETER) ?? []).map((parameter) => parameter.slice(1, -1))
}

/** Matches the path in any case, with a named group for each parameter. */
export function getPathRegExp(path: string): RegExp {
  const parts = path
    .split(PARAMETER)
    .map((part, index) => (index % 2 ? `(?<${part}>[^/]+)` : part.replace(/[$()*+.?[\\\]^|]/g, '\\$&')))
  return new RegExp(`^${parts.join('')}$`, 'i')
}
