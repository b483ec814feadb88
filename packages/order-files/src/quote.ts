/** Quotes a cell's text for a message, truncating it if it is long. */
export function quote(text: string): string {
  const characters = [...text.slice(0, 100)]
  return `"${characters.slice(0, 40).join('')}${characters.length > 40 ? '…' : ''}"`
}
