import ipaddr from 'ipaddr.js'

type Address = ipaddr.IPv4 | ipaddr.IPv6

/** Only the standard notations: parsers disagree on which address `010.1` is. */
function parseAddress(text: string): Address | undefined {
  const isPlain = ipaddr.IPv4.isValidFourPartDecimal(text) || ipaddr.IPv6.isValid(text)
  // An IPv4 caller of a dual-stack socket arrives as `::ffff:192.0.2.1`.
  return isPlain ? ipaddr.process(text) : undefined
}

function parseRange(text: string): [Address, number] | undefined {
  const [, first = '', length] = /^([^/%]+)(?:\/(\d{1,3}))?$/.exec(text) ?? []
  const address = parseAddress(first)
  if (!address) return undefined
  const written = first.includes(':') ? 128 : 32
  const width = address.kind() === 'ipv6' ? 128 : 32
  const bits = Number(length ?? written) - (written - width)
  return bits >= 0 && bits <= width ? [address, bits] : undefined
}

/** An IPv4 or IPv6 address, or a range of them in CIDR form. */
export function isIpRange(text: string): boolean {
  return parseRange(text) !== undefined
}

export function isInRanges(address: string, ranges: readonly string[]): boolean {
  const parsed = parseAddress(address)
  return ranges.some((text) => {
    const range = parseRange(text)
    return range && parsed?.kind() === range[0].kind() && parsed.match(range)
  })
}

/**
 * The caller's address. Each trusted proxy appends its own peer to `X-Forwarded-For`, so the header is read from the
 * right. Anything to the left of the first untrusted address may be forged.
 */
export function getCallerAddress(
  peer: string,
  forwardedFor: string | undefined,
  trustedProxies: readonly string[],
): string {
  const hops = forwardedFor?.split(',') ?? []
  let address = peer
  while (hops.length > 0 && isInRanges(address, trustedProxies)) address = stripPort(hops.pop()?.trim() ?? '')
  // Not the proxy's own address, which an allow-list may hold.
  return parseAddress(address)?.toString() ?? 'unknown'
}

function stripPort(hop: string): string {
  return /^\[(.+)\](:\d+)?$/.exec(hop)?.[1] ?? /^([\d.]+):\d+$/.exec(hop)?.[1] ?? hop
}

/** What counts as one address for a limit: an IPv6 host usually has a whole /64 to choose from. */
export function getNetwork(address: string): string {
  if (!ipaddr.IPv6.isValid(address)) return address
  return ipaddr.IPv6.parse(address)
    .parts.slice(0, 4)
    .map((part) => part.toString(16))
    .join(':')
}
