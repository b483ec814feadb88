// Who imports whom within one workspace, type imports included. Tests are left out: nothing imports them.
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'

const SOURCE_FILE = /(?<!\.test|\.test-d|\.d)\.tsx?$/
const SKIPPED_FOLDER = /^(node_modules|dist|generated|test|\..*)$/

/** An editor lints again and again, and has to see the files that were saved meanwhile. */
const GRAPH_MAX_AGE_MS = 2000

const parsed = new Map()
const graphs = new Map()

/** The nearest folder with a tsconfig.json. */
export function findWorkspace(file) {
  const folder = path.dirname(file)
  const isRoot = folder === file || fs.existsSync(path.join(folder, 'tsconfig.json'))
  return isRoot ? folder : findWorkspace(folder)
}

/** Undefined for another package. Imports in this repository name their file in full, so nothing has to be looked up. */
function resolveImport(file, specifier) {
  if (specifier.startsWith('.')) return path.resolve(path.dirname(file), specifier)
  return specifier.startsWith('@/') ? path.join(findWorkspace(file), 'src', specifier.slice(2)) : undefined
}

/** A rule's listeners that call `check` with each import of a file of the workspace. */
export function visitImports(file, check) {
  function visit({ source }) {
    const target = typeof source?.value === 'string' && resolveImport(file, source.value)
    if (target) check(target, source)
  }
  return {
    'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType': visit,
  }
}

/** Every import as `[file, target]`. */
export function listImports(workspace) {
  const known = graphs.get(workspace)
  if (known && Date.now() - known.readAt < GRAPH_MAX_AGE_MS) return known.imports
  const imports = listFiles(workspace).flatMap((file) => readTargets(file).map((target) => [file, target]))
  graphs.set(workspace, { imports, readAt: Date.now() })
  return imports
}

function listFiles(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const entryPath = path.join(folder, entry.name)
    if (entry.isDirectory()) return SKIPPED_FOLDER.test(entry.name) ? [] : listFiles(entryPath)
    return SOURCE_FILE.test(entry.name) ? entryPath : []
  })
}

function readTargets(file) {
  const { mtimeMs } = fs.statSync(file)
  if (parsed.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = ts.preProcessFile(fs.readFileSync(file, 'utf8'))
    parsed.set(file, {
      mtimeMs,
      targets: importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? []),
    })
  }
  return parsed.get(file).targets
}
