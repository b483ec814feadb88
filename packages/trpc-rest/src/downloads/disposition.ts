/** RFC 6266: an ASCII `filename` for old clients, and the real name in `filename*` when the two differ. */
export function formatContentDisposition(name: string, inline: boolean): string {
  const type = inline ? 'inline' : 'attachment'
  if (name === '') return type
  const ascii = name.replace(/[^ -~]|["\\%]/gu, '_')
  if (ascii === name) return `${type}; filename="${name}"`
  const encoded = encodeURIComponent(name.replace(/\p{Surrogate}/gu, '\uFFFD')).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  )
  return `${type}; filename="${ascii}"; filename*=UTF-8''${encoded}`
}
