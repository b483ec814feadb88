import type { ListOutput } from '../meta.ts'
import type { Route } from '../routes/route.ts'
import { isRecord, setOwn, type Fields } from '../shapes/records.ts'
import { ANY, type Shape } from '../shapes/shape.ts'

/** The keys to keep. `true` keeps everything under a key. */
export type FieldTree = Map<string, FieldTree | true>

/** The shape that `fields` selects from: the output or, for a list, one element. */
export function getResourceShape({ outputShape, meta }: Route): Shape {
  return (meta.list ? (outputShape.getField('data') ?? ANY) : outputShape).unwrapArrays()
}

/** Parses `id,status,items.skuId`. A dot selects a field of an object, or of each element of an array. */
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
      keys.reduce<Shape | undefined>((parent, key) => parent?.getField(key)?.unwrapArrays(), shape)
    if (isKnown) addPath(tree, keys)
    else unknown.push(name)
  }
  return { tree, unknown }
}

function addPath(tree: FieldTree, [key = '', ...rest]: string[]): void {
  const branch = rest.length === 0 ? true : (tree.get(key) ?? new Map<string, FieldTree | true>())
  tree.set(key, branch)
  if (branch !== true) addPath(branch, rest)
}

export function selectFields(output: unknown, tree: FieldTree, isList: boolean): unknown {
  if (!isList) return pickFields(output, tree)
  const list = output as ListOutput
  return { ...list, data: pickFields(list.data, tree) }
}

function pickFields(value: unknown, tree: FieldTree): unknown {
  if (Array.isArray(value)) return value.map((element) => pickFields(element, tree))
  const record = getSerializedFields(value)
  if (!record) return value
  const kept: Fields = {}
  for (const [key, branch] of tree) {
    if (Object.hasOwn(record, key))
      setOwn(kept, key, branch === true ? record[key] : pickFields(record[key], branch))
  }
  return kept
}

/** Uses `toJSON` if the value has it, because it may exist to hide a field. */
function getSerializedFields(value: unknown): Fields | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  if (!('toJSON' in value) || typeof value.toJSON !== 'function') return value as Fields
  const serialized = (value as { toJSON(): unknown }).toJSON()
  return isRecord(serialized) ? serialized : undefined
}
