// A spreadsheet runs a cell that starts like a formula, unless an apostrophe precedes it (OWASP "CSV Injection").

/** Some spreadsheets skip spaces and invisible characters first, and some take the full-width signs too. */
const FORMULA = /^(?:[\t\r\n]|[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠])/u
const NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?$/

/** Whether a spreadsheet might run this text. Text that looks escaped counts too, so that escaping can be undone. */
export function looksLikeFormula(text: string): boolean {
  return FORMULA.test(text.replace(/^'+/, '')) && !NEGATIVE_NUMBER.test(text)
}

/** Text as a CSV field (RFC 4180) that no spreadsheet runs. */
export function formatCsvText(text: string, separator = ','): string {
  const escaped = looksLikeFormula(text) ? `'${text}` : text
  // Some spreadsheets split on semicolons or tabs, which would start an unescaped cell.
  const needsQuotes = /[";\t\r\n]/.test(escaped) || escaped.includes(separator)
  return needsQuotes ? `"${escaped.replaceAll('"', '""')}"` : escaped
}

/** The text that `formatCsvText` was given, from the field as a CSV parser returns it. */
export function unescapeFormula(field: string): string {
  return field.startsWith("'") && looksLikeFormula(field) ? field.slice(1) : field
}
