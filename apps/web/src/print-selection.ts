// How a link to a print page carries its orders. A few go in the query. More would pass the 8 KB that proxies allow a
// request, so they go in the fragment, which a browser never sends and which still works in a new tab.

const MAX_IDS_IN_QUERY = 50

export function encodeSelection(orderIds: readonly string[]): { query: string; fragment: string } {
  const list = orderIds.join()
  return orderIds.length <= MAX_IDS_IN_QUERY
    ? { query: `orders=${list}`, fragment: '' }
    : { query: `selection=${calculateChecksum(list)}`, fragment: `#${list}` }
}

/** Null when the fragment is missing or cut short, as after signing in. A part must never pass for the whole. */
export function decodeSelection(query: Pick<URLSearchParams, 'get'>, fragment: string): string[] | null {
  const checksum = query.get('selection')
  // Next.js may repeat the fragment when it returns to a page that it has cached.
  const list = (checksum === null ? query.get('orders') : fragment.split('#').at(-1)) ?? ''
  if (checksum !== null && checksum !== calculateChecksum(list)) return null
  return [...new Set(list.split(',').filter(Boolean))]
}

/** `crypto.subtle` is asynchronous, and missing over plain HTTP. */
function calculateChecksum(text: string): string {
  let sum = 0
  for (let index = 0; index < text.length; index++) sum = (Math.imul(sum, 31) + text.charCodeAt(index)) >>> 0
  return sum.toString(36)
}
