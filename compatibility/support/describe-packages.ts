import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'

const PACKAGES = ['@waybill/sdk', '@waybill/trpc-rest']
const SOURCE = 'waybill-source'

interface Entry {
  specifier: string
  file: string
  conditions: string[]
}

/** A line for each entry point's conditions, runtime exports, exported types and those types' own members. */
export function describePackages(root: string): string[] {
  const entries = PACKAGES.flatMap((name) => listEntries(root, name))
  return [
    ...entries.flatMap(({ specifier, conditions }) =>
      conditions.map((each) => `${specifier} condition ${each}`),
    ),
    ...describeValues(root, entries),
    ...describeTypes(entries),
  ]
}

function listEntries(root: string, name: string): Entry[] {
  const folder = fs.realpathSync(path.join(root, 'node_modules', name))
  const { exports } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) as {
    exports: Record<string, string | Record<string, string>>
  }
  return Object.entries(exports).flatMap(([subpath, target]) => {
    if (typeof target === 'string') return []
    const { [SOURCE]: source = '', ...built } = target
    return {
      specifier: name + subpath.slice(1),
      file: path.join(folder, source),
      conditions: Object.keys(built),
    }
  })
}

function describeValues(root: string, entries: Entry[]): string[] {
  const script = `
    for (const specifier of ${JSON.stringify(entries.map(({ specifier }) => specifier))})
      for (const [name, value] of Object.entries(await import(specifier))) console.log(specifier, typeof value, name)`
  const flags = ['--import=tsx', `--conditions=${SOURCE}`, '--input-type=module', '--eval', script]
  return execFileSync(process.execPath, flags, { cwd: root, encoding: 'utf8' }).trimEnd().split('\n')
}

function describeTypes(entries: Entry[]): string[] {
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    {
      module: ts.ModuleKind.Preserve,
      customConditions: [SOURCE],
      lib: ['lib.es2023.d.ts'],
      types: [],
      strict: true,
    },
  )
  const checker = program.getTypeChecker()
  return entries.flatMap(({ specifier, file }) => {
    const source = program.getSourceFile(file)
    const module = source && checker.getSymbolAtLocation(source)
    return (module ? checker.getExportsOfModule(module) : []).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      if (!(symbol.flags & ts.SymbolFlags.Type)) return []
      const type = `${specifier} type ${exported.name}`
      const members = checker
        .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
        .filter(isOwnAndPublic)
      return [type, ...members.map(({ name }) => `${type}.${name}`)]
    })
  })
}

function isOwnAndPublic({ name, declarations = [] }: ts.Symbol): boolean {
  // TypeScript names a symbol-keyed member `__@iterator@12`, with a number that changes from run to run.
  if (/^(#|__@)/.test(name)) return false
  return declarations.some(
    (declaration) =>
      !declaration.getSourceFile().fileName.includes('/node_modules/') &&
      !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private),
  )
}
