import { msg } from '@waybill/i18n'
import { type Caller, SCOPES_BY_ROLE } from '../../platform/auth/caller.ts'
import { createError } from '../../platform/errors/api-error.ts'
import { generalErrors } from '../../platform/errors/general.ts'

/** In the sandbox everyone is an operator: a viewer may change things, and an owner has no extra permissions. */
export function toSandboxCaller(caller: Caller | null): Caller {
  if (caller?.type === 'user') return { ...caller, role: 'operator', scopes: SCOPES_BY_ROLE.operator }
  throw createError(
    generalErrors.FORBIDDEN,
    msg(
      'The sandbox is for people who are signed in to the console. Leave out the header Waybill-Practice.',
      '沙盒仅供已登录控制台的用户使用。请去掉 Waybill-Practice 请求头。',
    ),
  )
}
