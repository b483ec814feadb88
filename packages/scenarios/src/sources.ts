// For a bundler that has `import.meta.glob`: it puts each file's text into the build.
import type { Scenario, Variant } from './scenario.ts'

interface Globbing {
  glob: (pattern: string, options: object) => Record<string, string>
}

const TEXTS = (import.meta as unknown as Globbing).glob('./callers/**/*.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
})

function textOf(file: string): string {
  const text = TEXTS[`./callers/${file}.ts`]
  if (text === undefined) throw new Error(`There is no file callers/${file}.ts.`)
  return text
}

/** The file that a variant runs, and the file that makes its client. */
export function sourcesOf(scenario: Scenario, variant: Variant): { caller: string; client: string } {
  return { caller: textOf(`${scenario.name}/${variant.name}`), client: textOf(`clients/${variant.client}`) }
}
