import { type Message, msg } from '@waybill/i18n'
import { defineErrors, type ErrorDefinition } from './api-error.ts'

/** An error whose detail is written by whoever raises it, such as the REST adapter. */
function defineGeneralError(
  number: number,
  status: number,
  title: Message,
  meaning: Message,
): Omit<ErrorDefinition<Message | undefined>, 'code'> {
  return { number, status, title, meaning, detail: (detail: Message | undefined) => detail ?? meaning }
}

export const generalErrors = defineErrors({
  VALIDATION_FAILED: defineGeneralError(
    1001,
    400,
    msg('The request is not valid', '请求无效'),
    msg(
      'A value is missing, unknown, malformed or out of range. `errors` lists each one; correct them and send it again.',
      '有值缺失、未知、格式错误或超出范围。`errors` 逐项列出，请更正后重新发送。',
    ),
  ),
  UNAUTHENTICATED: defineGeneralError(
    1002,
    401,
    msg('Not authenticated', '未认证'),
    msg(
      'The credentials are missing, unknown or revoked. Send "Authorization: Bearer KEY" with a key from the console.',
      '凭据缺失、未知或已吊销。请使用控制台生成的密钥发送“Authorization: Bearer KEY”。',
    ),
  ),
  FORBIDDEN: defineGeneralError(
    1003,
    403,
    msg('Not allowed', '无权操作'),
    msg(
      'The caller is known, but lacks the scope or role that this needs. Ask the owner for it.',
      '调用方身份有效，但缺少所需的权限范围或角色。请向所有者申请。',
    ),
  ),
  NOT_FOUND: defineGeneralError(
    1004,
    404,
    msg('Not found', '未找到'),
    msg(
      'Nothing is at this path. /api/v1 links to every collection.',
      '此路径不存在。/api/v1 列出了所有集合。',
    ),
  ),
  INTERNAL: defineGeneralError(
    1005,
    500,
    msg('Internal error', '内部错误'),
    msg(
      'Waybill could not handle the request. Its log has the cause, under the request ID.',
      'Waybill 未能处理此请求。可按请求 ID 在日志中查找原因。',
    ),
  ),
  UNAVAILABLE: defineGeneralError(
    1006,
    503,
    msg('Not available', '服务不可用'),
    msg(
      'The database is unreachable or overloaded. Try again shortly, with the same Idempotency-Key.',
      '数据库不可用或负载过高。请稍后使用相同的 Idempotency-Key 重试。',
    ),
  ),
  RATE_LIMITED: defineGeneralError(
    1007,
    429,
    msg('Too many requests', '请求过多'),
    msg('The caller has exceeded a rate limit. Wait, then try again.', '调用方已超出限额。请稍后重试。'),
  ),
  METHOD_NOT_ALLOWED: defineGeneralError(
    1008,
    405,
    msg('Method not allowed', '不支持此方法'),
    msg(
      'The path exists, but not for this method. `Allow` lists its methods.',
      '路径存在，但不支持此方法。`Allow` 列出了可用的方法。',
    ),
  ),
  NOT_ACCEPTABLE: defineGeneralError(
    1009,
    406,
    msg('Not acceptable', '无法提供所要求的格式'),
    msg(
      '`Accept` allows none of JSON, XML and, for lists, CSV.',
      '`Accept` 未包含 JSON、XML 或（列表的）CSV。',
    ),
  ),
  PRECONDITION_FAILED: defineGeneralError(
    1010,
    412,
    msg('Changed meanwhile', '资源已被修改'),
    msg(
      'The resource has changed since the ETag or version was read. Read it again, then repeat the change.',
      '读取 ETag 或版本后，资源已被修改。请重新读取后再修改。',
    ),
  ),
  PAYLOAD_TOO_LARGE: defineGeneralError(
    1011,
    413,
    msg('Too large', '请求体过大'),
    msg(
      'A body may have 4 MiB and an uploaded file 200 MiB, both after decompression.',
      '解压后，请求体最大为 4 MiB，上传文件最大为 200 MiB。',
    ),
  ),
  UNSUPPORTED_MEDIA_TYPE: defineGeneralError(
    1012,
    415,
    msg('Unsupported media type', '不支持的媒体类型'),
    msg(
      'The body is of a type or encoding that this route does not read. Send "Content-Type: application/json".',
      '此路由无法读取该类型或编码的请求体。请发送“Content-Type: application/json”。',
    ),
  ),
  RANGE_NOT_SATISFIABLE: defineGeneralError(
    1013,
    416,
    msg('Range not satisfiable', '请求范围无效'),
    msg('`Range` starts past the end of the file.', '`Range` 的起点超出了文件末尾。'),
  ),
  IDEMPOTENCY_KEY_REUSED: defineGeneralError(
    1014,
    422,
    msg('Idempotency key reused', '幂等键被重复使用'),
    msg(
      'This Idempotency-Key was used for another request within the last 24 hours. Use a new key for each new request.',
      '此 Idempotency-Key 在过去 24 小时内已用于另一个请求。每个新请求请使用新的键。',
    ),
  ),
  IDEMPOTENCY_KEY_IN_USE: defineGeneralError(
    1015,
    409,
    msg('Still in progress', '请求仍在处理'),
    msg(
      'The first request with this Idempotency-Key is still running. Send it again in a moment to get its response.',
      '使用此 Idempotency-Key 的首个请求仍在处理。请稍后重发以获取其结果。',
    ),
  ),
  SIGNATURE_MISSING: defineGeneralError(
    1016,
    401,
    msg('Signature missing', '缺少签名'),
    msg('This client must sign its requests, as in RFC 9421.', '此客户端必须按 RFC 9421 对请求签名。'),
  ),
  SIGNATURE_INVALID: defineGeneralError(
    1017,
    401,
    msg('Signature not valid', '签名无效'),
    msg(
      'The signature does not match the request, or leaves out something that it must cover.',
      '签名与请求不符，或未覆盖必须覆盖的部分。',
    ),
  ),
  SIGNATURE_EXPIRED: defineGeneralError(
    1018,
    401,
    msg('Signature expired', '签名已过期'),
    msg(
      '`created` must be within five minutes of now. Check the clock.',
      '`created` 与当前时间相差不得超过五分钟。请检查时钟。',
    ),
  ),
  SIGNATURE_REPLAYED: defineGeneralError(
    1019,
    401,
    msg('Signature replayed', '签名被重放'),
    msg(
      'A `nonce` can be used only once. Sign each attempt again.',
      '每个 `nonce` 只能使用一次。每次请求都须重新签名。',
    ),
  ),
  BODY_NOT_DECRYPTED: defineGeneralError(
    1020,
    400,
    msg('Body cannot be decrypted', '无法解密请求体'),
    msg(
      'An `application/jose` body is a compact JWE, encrypted with ECDH-ES+A256KW to the `enc` key of `/api/v1/jwks.json`.',
      '`application/jose` 请求体须为紧凑格式的 JWE，以 ECDH-ES+A256KW 加密给 `/api/v1/jwks.json` 中的 `enc` 密钥。',
    ),
  ),
})
