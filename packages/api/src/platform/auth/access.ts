import { msg } from '@waybill/i18n'
import { type ApiError, createError } from '../errors/api-error.ts'
import { generalErrors } from '../errors/general.ts'
import { type Access, type Caller, hasScope, type Scope } from './caller.ts'
import { isInRanges } from './ip-addresses.ts'

/** Returns the caller if it has the access. A transport may call this early, to reject a request before it reads a body. */
export function requireAccess(caller: Caller | null, access: Exclude<Access, 'open'> | undefined): Caller {
  if (!caller) throw createError(generalErrors.UNAUTHENTICATED)
  if (access === undefined) throw createError(generalErrors.FORBIDDEN)
  if (access === 'any-caller') return caller
  if (access === 'owner') {
    if (caller.role === 'owner') return caller
    throw createError(generalErrors.FORBIDDEN, msg('Only an owner may do this.', '仅所有者可执行此操作。'))
  }
  const anyOf: readonly Scope[] = typeof access === 'string' ? [access] : access
  if (anyOf.some((scope) => hasScope(caller, scope))) return caller
  throw createError(
    generalErrors.FORBIDDEN,
    msg(`This needs the scope ${anyOf.join(' or ')}.`, `此操作需要权限范围 ${anyOf.join(' 或 ')}。`),
  )
}

export function requireAddress({ allowIps }: { allowIps: string[] }, address: string): void {
  if (allowIps.length === 0 || isInRanges(address, allowIps)) return
  throw createError(
    generalErrors.FORBIDDEN,
    msg(`This client may not call from the address ${address}.`, `此客户端不能从地址 ${address} 调用。`),
  )
}

/**
 * Rejects creating or moving an order outside the caller's channel. An existing order of another channel is a 404
 * instead.
 */
export function requireChannel(boundChannel: string | null, channel: string): void {
  if (boundChannel && boundChannel !== channel) throw createChannelError(boundChannel).at(['channel'])
}

export function createChannelError(boundChannel: string): ApiError {
  return createError(
    generalErrors.FORBIDDEN,
    msg(`This client is bound to the channel ${boundChannel}.`, `此客户端仅限于渠道 ${boundChannel}。`),
  )
}
