import { msg } from '@waybill/i18n'
import { defineErrors } from '../../platform/errors/api-error.ts'
import type { Problem } from '../../platform/errors/schemas.ts'

const wrongClient = msg(
  "The client's ID or key is wrong, or it has expired or been revoked.",
  '客户端 ID 或密钥有误，或该客户端已过期或被撤销。',
)

const wrongGrant = msg('Only client_credentials is granted.', '仅支持 client_credentials 授权。')

export const oauthErrors = defineErrors({
  INVALID_CLIENT: {
    number: 400008,
    status: 401,
    title: msg('Client not recognised', '无法识别客户端'),
    meaning: wrongClient,
    detail: () => wrongClient,
  },
  UNSUPPORTED_GRANT_TYPE: {
    number: 400009,
    status: 400,
    title: msg('Grant type not supported', '不支持此授权类型'),
    meaning: wrongGrant,
    detail: () => wrongGrant,
  },
  INVALID_SCOPE: {
    number: 400010,
    status: 400,
    title: msg('Scope not granted', '未授予此权限范围'),
    meaning: msg('A token can have only scopes that its client has.', '令牌只能拥有其客户端已有的权限范围。'),
    detail: (scope: string) => msg(`The client lacks the scope ${scope}.`, `客户端没有权限范围 ${scope}。`),
  },
})

const OAUTH_ERROR_BY_STATUS: Record<number, string> = {
  401: 'invalid_client',
  403: 'unauthorized_client',
  429: 'temporarily_unavailable',
  500: 'server_error',
  503: 'temporarily_unavailable',
}

/** The members that RFC 6749 §5.2 gives a failure of the token endpoint. Its description is plain ASCII. */
export function toOauthError({ code, status, detail }: Problem): {
  error: string
  error_description: string
} {
  const description = detail.replaceAll('"', "'")
  return {
    error: code in oauthErrors ? code.toLowerCase() : (OAUTH_ERROR_BY_STATUS[status] ?? 'invalid_request'),
    error_description: /^[ -[\]-~]+$/.test(description) ? description : code,
  }
}
