import { type FieldNode, type FragmentDefinitionNode, Kind, type SelectionSetNode } from 'graphql'

export type Fragments = Record<string, FragmentDefinitionNode | undefined>

/**
 * The fields directly below these nodes, with fragments expanded. `@skip` and `@include` are ignored, and no type here
 * is abstract, so every fragment applies.
 */
export function listSubfields(
  nodes: readonly { selectionSet?: SelectionSetNode | undefined }[],
  fragments: Fragments,
): FieldNode[] {
  return nodes
    .flatMap(({ selectionSet }) => selectionSet?.selections ?? [])
    .flatMap((selection) => {
      if (selection.kind === Kind.FIELD) return selection
      const fragment = selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments[selection.name.value]
      return fragment ? listSubfields([fragment], fragments) : []
    })
}
