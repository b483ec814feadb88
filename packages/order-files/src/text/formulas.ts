// A spreadsheet runs a CSV cell that starts with one of these signs. An apostrophe before it keeps it text.

/** A text that already looks guarded gets one more apostrophe, so that `unguard` gives back every text exactly. */
export function guard(text: string): string {
  return /^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text
}

export function unguard(text: string): string {
  return text.startsWith("'") && /^'+[=+\-@\t\r]/.test(text) ? text.slice(1) : text
}
