import type { HostRequest } from '../http/host.ts'
import { RestError } from '../problems/rest-error.ts'

const OVERRIDABLE = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']

/** Only POST can be overridden. If GET could become DELETE, following a link could delete data. */
export function resolveMethod(host: HostRequest): string {
  const override = host.method === 'POST' ? host.header('x-http-method-override')?.toUpperCase() : undefined
  if (override === undefined) return host.method
  if (OVERRIDABLE.includes(override)) return override
  throw new RestError('BAD_REQUEST', {
    detail: (messages) => messages.methodNotAllowed(override, OVERRIDABLE.join(', ')),
  })
}
