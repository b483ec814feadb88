import type { Build } from './build.ts'

/** A line for each command, number of arguments, flag, choice and default that `--help` shows. */
export async function describeCommands(build: Build, command: string[] = []): Promise<string[]> {
  const help = await build.read(...command, '--help')
  const name = ['waybill', ...command].join(' ')
  const usage = help.split('\n')[0] ?? ''
  const required = usage.match(/<\S+>/g)?.length ?? 0
  const optional = usage.match(/\[(?!options\]|command\])\S+\]/g)?.length ?? 0

  const lines = Array.from({ length: optional + 1 }, (_, more) => `${name} (arguments: ${required + more})`)
  for (const [term, description] of parseSection(help, 'Options')) {
    const choices = /choices: ((?:"[^"]*"(?:, )?)+)/.exec(description)?.[1]?.match(/"[^"]*"/g) ?? []
    const fallback = /default: ("[^"]*"|\d+)\)/.exec(description)?.[1]
    for (const flag of term.match(/(?<=^|, )--?[\w-]+/g) ?? []) {
      if (!term.includes('<')) lines.push(`${name} ${flag}`)
      if (/[<[]/.test(term)) lines.push(`${name} ${flag} <value>`)
      lines.push(...choices.map((choice) => `${name} ${flag} ${choice}`))
      if (fallback) lines.push(`${name} ${flag} (default: ${fallback})`)
    }
  }

  const subcommands = parseSection(help, 'Commands')
    .flatMap(([term]) => term.split(' ')[0]?.split('|') ?? [])
    .filter((subcommand) => subcommand !== 'help')
  const nested = await Promise.all(subcommands.map((each) => describeCommands(build, [...command, each])))
  return [...lines, ...nested.flat()]
}

function parseSection(help: string, heading: string): [term: string, description: string][] {
  const section = help.split('\n\n').find((each) => each.startsWith(`${heading}:\n`)) ?? ''
  const entries = section.replaceAll(/\n {3,}/g, ' ').matchAll(/^ {2}(\S.*?)(?: {2,}(.*))?$/gm)
  return [...entries].map(([, term = '', description = '']) => [term, description])
}

/** Those of `names` that the build reads. It names each setting that has an invalid value, and then exits. */
export async function probeSettings(build: Build, names: string[]): Promise<string[]> {
  const { stderr } = await build.with(Object.fromEntries(names.map((name) => [name, '? ?']))).run('check')
  return names.filter((name) => new RegExp(`\\b${name}\\b`).test(stderr))
}
