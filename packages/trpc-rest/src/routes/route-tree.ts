import { RestError } from '../problems/rest-error.ts'
import { getLiterals, getPlaceholders } from './path-template.ts'

export type PathValues = Record<string, string>

export interface RouteMatch<TTarget> {
  target: TTarget
  /** Decoded. `undefined` when the path has no parameters. */
  values: PathValues | undefined
}

interface Leaf<TTarget> {
  method: string
  versions: readonly string[] | undefined
  names: readonly string[]
  target: TTarget
}

class Branch<TTarget> {
  readonly fixed = new Map<string, Branch<TTarget>>()
  /** Segments that mix text and parameters, such as `{name}.{extension}`, by the text around the parameters. */
  readonly mixed: { literals: string[]; branch: Branch<TTarget> }[] = []
  parameter: Branch<TTarget> | undefined = undefined
  readonly leaves: Leaf<TTarget>[] = []
}

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']

/**
 * A tree of path segments, so lookup time does not depend on the number of routes. Fixed text takes precedence over a
 * mixed segment, and a mixed segment over a parameter, regardless of insertion order.
 */
export class RouteTree<TTarget> {
  readonly #root = new Branch<TTarget>()
  readonly #ignoreCase: boolean

  constructor(ignoreCase: boolean) {
    this.#ignoreCase = ignoreCase
  }

  add(method: string, path: string, versions: readonly string[] | undefined, target: TTarget): void {
    const segments = path === '/' ? [] : path.slice(1).split('/')
    const branch = segments.reduce((parent, segment) => this.#getOrAddBranch(parent, segment), this.#root)
    branch.leaves.push({ method, versions, names: getPlaceholders(path), target })
  }

  /** A trailing slash is ignored. Throws on a segment that is not percent-encoded UTF-8. */
  find(method: string, path: string, version: string | undefined): RouteMatch<TTarget> | undefined {
    const captured: string[] = []
    const leaf = this.#search(this.#root, path, 1, method, version, captured)
    if (!leaf) return undefined
    if (captured.length === 0) return { target: leaf.target, values: undefined }
    const values: PathValues = {}
    leaf.names.forEach((name, index) => (values[name] = captured[index] ?? ''))
    return { target: leaf.target, values }
  }

  listMethods(path: string, version: string | undefined): string[] {
    return METHODS.filter((method) => this.find(method, path, version))
  }

  #getOrAddBranch(parent: Branch<TTarget>, segment: string): Branch<TTarget> {
    const literals = getLiterals(segment)
    if (literals.length === 1) {
      const key = this.#ignoreCase ? segment.toLowerCase() : segment
      const branch = parent.fixed.get(key) ?? new Branch()
      parent.fixed.set(key, branch)
      return branch
    }
    if (literals.join('') === '') return (parent.parameter ??= new Branch())

    const existing = parent.mixed.find((other) => other.literals.join('/') === literals.join('/'))
    if (existing) return existing.branch
    const branch = new Branch<TTarget>()
    parent.mixed.push({ literals, branch })
    parent.mixed.sort((a, b) => b.literals.join('').length - a.literals.join('').length)
    return branch
  }

  #search(
    branch: Branch<TTarget>,
    path: string,
    start: number,
    method: string,
    version: string | undefined,
    captured: string[],
  ): Leaf<TTarget> | undefined {
    if (start >= path.length)
      return branch.leaves.find((leaf) => leaf.method === method && isInVersion(leaf, version))

    const slash = path.indexOf('/', start)
    const end = slash < 0 ? path.length : slash
    const segment = decodeSegment(path.slice(start, end))
    const depth = captured.length

    // Skip the map lookup, which would hash the segment, if only a parameter can match.
    const key = this.#ignoreCase ? segment.toLowerCase() : segment
    const fixed = branch.fixed.size > 0 ? branch.fixed.get(key) : undefined
    let leaf = fixed && this.#search(fixed, path, end + 1, method, version, captured)
    if (leaf) return leaf

    for (const mixed of branch.mixed) {
      if (matchMixedSegment(segment, mixed.literals, captured)) {
        leaf = this.#search(mixed.branch, path, end + 1, method, version, captured)
        if (leaf) return leaf
      }
      captured.length = depth
    }

    if (!branch.parameter || segment === '') return undefined
    captured.push(segment)
    leaf = this.#search(branch.parameter, path, end + 1, method, version, captured)
    if (!leaf) captured.pop()
    return leaf
  }
}

function isInVersion({ versions }: Leaf<unknown>, version: string | undefined): boolean {
  return versions === undefined || version === undefined || versions.includes(version)
}

function decodeSegment(segment: string): string {
  try {
    return segment.includes('%') ? decodeURIComponent(segment) : segment
  } catch (cause) {
    throw new RestError('MALFORMED_URL', { detail: (messages) => messages.malformedUrl, cause })
  }
}

/** Splits from the right, so `a.b.csv` gives `a.b` and `csv`. A regular expression would backtrack on long input. */
function matchMixedSegment(segment: string, literals: readonly string[], captured: string[]): boolean {
  const [head = '', ...separators] = literals
  const tail = separators.pop() ?? ''
  if (!segment.startsWith(head) || !segment.endsWith(tail)) return false

  let rest = segment.slice(head.length, segment.length - tail.length)
  const values: string[] = []
  for (const separator of separators.reverse()) {
    const at = rest.lastIndexOf(separator, rest.length - separator.length - 1)
    if (at < 1) return false
    values.unshift(rest.slice(at + separator.length))
    rest = rest.slice(0, at)
  }
  captured.push(rest, ...values)
  return rest !== ''
}
