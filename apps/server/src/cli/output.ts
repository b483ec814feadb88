export interface Printing {
  json?: boolean
}

export const JSON_FLAG = ['--json', 'print JSON'] as const

/** Names and cells come from users, and a control character in one would steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '\ufffd')
}

export function print({ json }: Printing, data: unknown, lines: string[]): void {
  console.log(json ? JSON.stringify(data, null, 2) : lines.map(printable).join('\n'))
}

export function table(rows: string[][]): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0))
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widthOf(column)))
      .join('  ')
      .trimEnd(),
  )
}

/** A command that could not do what it was asked. Its message is shown with no stack. */
export class CommandError extends Error {}
