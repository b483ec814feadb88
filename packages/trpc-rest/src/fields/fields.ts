import { isRecord, setOwn, type Fields } from '../input/records.ts'
import type { ListOutput } from '../meta.ts'
import type { Route } from '../routes/route.ts'
import { ANY, type Shape } from '../shapes/shape.ts'

/** The keys to keep. `true` keeps all that lies below a key. */
export type FieldTree = Map<string, FieldTree | true>

/** What `fields` chooses from: the output, or in a list each element. */
export function resourceShapeOf({ outputShape, meta }: Route): Shape {
  return (meta.list ? (outputShape.field('data') ?? ANY) : outputShape).elements()
}

/** Reads `id,status,items.skuId`. A dot reaches into an object, or into each element of an array. */
export function parseFields(
  text: string,
  shape: Shape,
  maxDepth: number,
): { tree: FieldTree; unknown: string[] } {
  const tree: FieldTree = new Map()
  const unknown: string[] = []
  for (const name of new Set(text.split(',').map((piece) => piece.trim()))) {
    const keys = name.split('.')
    const isKnown =
      keys.length <= maxDepth &&
      keys.reduce<Shape | undefined>((parent, key) => parent?.field(key)?.elements(), shape)
    if (isKnown) graft(tree, keys)
    else unknown.push(name)
  }
  return { tree, unknown }
}

function graft(tree: FieldTree, [key = '', ...below]: string[]): void {
  const branch = below.length === 0 ? true : (tree.get(key) ?? new Map<string, FieldTree | true>())
  tree.set(key, branch)
  if (branch !== true) graft(branch, below)
}

export function trimOutput(output: unknown, tree: FieldTree, isList: boolean): unknown {
  if (!isList) return trim(output, tree)
  const list = output as ListOutput
  return { ...list, data: trim(list.data, tree) }
}

function trim(value: unknown, tree: FieldTree): unknown {
  if (Array.isArray(value)) return value.map((element) => trim(element, tree))
  const record = fieldsOf(value)
  if (!record) return value
  const kept: Fields = {}
  for (const [key, branch] of tree) {
    if (Object.hasOwn(record, key))
      setOwn(kept, key, branch === true ? record[key] : trim(record[key], branch))
  }
  return kept
}

/** An instance offers only what its JSON would show: `toJSON` may be there to hide a field. */
function fieldsOf(value: unknown): Fields | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  if (!('toJSON' in value) || typeof value.toJSON !== 'function') return value as Fields
  const shown = (value as { toJSON(): unknown }).toJSON()
  return isRecord(shown) ? shown : undefined
}
