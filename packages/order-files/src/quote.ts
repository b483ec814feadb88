/** A cell's text, short enough to stand in a message. */
export function quoted(text: string): string {
  const characters = [...text.slice(0, 100)]
  return `"${characters.slice(0, 40).join('')}${characters.length > 40 ? '…' : ''}"`
}
