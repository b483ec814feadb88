// Within each folder, its files and subfolders must not import each other in a circle. That rules out cycles between
// files too. eslint-plugin-import's no-cycle sees neither folders nor type imports.
import path from 'node:path'
import { findWorkspace, listImports, visitImports } from './import-graph.js'

export default {
  meta: { type: 'problem', schema: [], messages: { cycle: 'Import cycle: {{cycle}}.' } },
  create(context) {
    const file = context.filename
    // The file's own imports may not have been saved yet, and are each checked here anyway.
    const others = listImports(findWorkspace(file)).filter(([importer]) => importer !== file)

    return visitImports(file, (target, node) => {
      const folder = findCommonFolder(file, target)
      const [from, to] = [getChild(folder, file), getChild(folder, target)]
      const back = findPath(buildGraph(folder, others), to, from)
      if (back) context.report({ node, messageId: 'cycle', data: { cycle: [from, ...back].join(' → ') } })
    })
  },
}

function findCommonFolder(file, target) {
  const folder = path.dirname(file)
  return target.startsWith(folder + path.sep) || folder === file ? folder : findCommonFolder(folder, target)
}

/** The file or subfolder of `folder` that is, or holds, this file. */
function getChild(folder, file) {
  return file.startsWith(folder + path.sep) ? file.slice(folder.length + 1).split(path.sep, 1)[0] : undefined
}

function buildGraph(folder, imports) {
  const graph = new Map()
  for (const [importer, target] of imports) {
    const [from, to] = [getChild(folder, importer), getChild(folder, target)]
    if (from && to) graph.set(from, (graph.get(from) ?? new Set()).add(to))
  }
  return graph
}

/** Breadth first, so the message shows a shortest cycle. */
function findPath(graph, start, goal) {
  const paths = new Map([[start, [start]]])
  for (const [node, nodes] of paths) {
    if (node === goal) return nodes
    for (const next of graph.get(node) ?? []) if (!paths.has(next)) paths.set(next, [...nodes, next])
  }
  return undefined
}
