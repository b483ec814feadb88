// A spreadsheet runs a CSV cell that starts with one of these characters as a formula, unless an apostrophe precedes
// it.

/** Text that already looks escaped gets another apostrophe, so that `unescapeFormula` restores any text exactly. */
export function escapeFormula(text: string): string {
  return /^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text
}

export function unescapeFormula(text: string): string {
  return text.startsWith("'") && /^'+[=+\-@\t\r]/.test(text) ? text.slice(1) : text
}
