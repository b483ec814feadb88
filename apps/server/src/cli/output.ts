export interface OutputOptions {
  json?: boolean
}

export const JSON_FLAG = ['--json', 'print JSON'] as const

/** Names and cells come from users, and could otherwise inject terminal escape sequences. */
export function replaceControlCharacters(text: string): string {
  return text.replace(/\p{Cc}/gu, '\ufffd')
}

export function print({ json }: OutputOptions, data: unknown, lines: string[]): void {
  console.log(json ? JSON.stringify(data, null, 2) : lines.map(replaceControlCharacters).join('\n'))
}

export function formatTable(rows: string[][]): string[] {
  const getWidth = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0))
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(getWidth(column)))
      .join('  ')
      .trimEnd(),
  )
}

/** An expected command failure. Its message is printed without a stack trace. */
export class CommandError extends Error {}
