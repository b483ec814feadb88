// Requires a bundler with `import.meta.glob`, which inlines each file's text.
import type { Scenario, Variant } from './scenario.ts'

interface ImportMetaWithGlob {
  glob: (pattern: string, options: object) => Record<string, string>
}

const SOURCES = (import.meta as unknown as ImportMetaWithGlob).glob('./callers/**/*.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
})

function getSourceText(file: string): string {
  const text = SOURCES[`./callers/${file}.ts`]
  if (text === undefined) throw new Error(`There is no file callers/${file}.ts.`)
  return text
}

/** The file that a variant runs, and the file that makes its client. */
export function getSources(scenario: Scenario, variant: Variant): { caller: string; client: string } {
  return {
    caller: getSourceText(`${scenario.name}/${variant.name}`),
    client: getSourceText(`clients/${variant.client}`),
  }
}
