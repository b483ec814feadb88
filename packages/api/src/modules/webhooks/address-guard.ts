// Guards against SSRF: whoever sets a receiver's URL makes Waybill send a request, which must not reach the seller's
// own network.
import type { LookupAddress, LookupOptions } from 'node:dns'
import { isIP, type LookupFunction } from 'node:net'
import ipaddr from 'ipaddr.js'

/** The only IPv6 space that IANA has allocated. The rest, such as `::a.b.c.d`, is special or unused. */
const GLOBAL_UNICAST = ipaddr.IPv6.parseCIDR('2000::/3')

export class PrivateAddressError extends Error {}

/** Forms that wrap an IPv4 address (mapped, NAT64, 6to4, Teredo) are rejected, whichever address they wrap. */
export function isPublicAddress(text: string): boolean {
  if (isIP(text) === 0 || !ipaddr.isValid(text)) return false
  const address = ipaddr.parse(text)
  return address.range() === 'unicast' && (address instanceof ipaddr.IPv4 || address.match(GLOBAL_UNICAST))
}

/** Decides without a DNS lookup. `URL` has already turned forms such as `0x7f.1` into dotted decimals. */
export function hasPrivateHost({ hostname }: URL): boolean {
  const host = hostname.replace(/^\[|\]$|\.+$/g, '')
  // RFC 6761 §6.3
  return isIP(host) === 0 ? /(^|\.)localhost$/.test(host) : !isPublicAddress(host)
}

export type Resolver = (hostname: string, options: LookupOptions & { all: true }) => Promise<LookupAddress[]>

/** A socket's DNS lookup. The socket connects to the addresses that were checked, which prevents DNS rebinding. */
export function createPublicLookup(resolve: Resolver): LookupFunction {
  return (hostname, options, callback) => {
    resolve(hostname, { ...options, all: true }).then(
      (found) => {
        const [first] = found
        if (!first || !found.every(({ address }) => isPublicAddress(address)))
          callback(new PrivateAddressError(), [])
        else if (options.all) callback(null, found)
        else callback(null, first.address, first.family)
      },
      (error: Error) => callback(error, []),
    )
  }
}
