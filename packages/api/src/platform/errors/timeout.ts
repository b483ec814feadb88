import { msg } from '@waybill/i18n'
import { defineErrors } from './api-error.ts'

/** Raised by the HTTP server, for a request that never reaches a procedure. */
export const timeoutErrors = defineErrors({
  REQUEST_TIMEOUT: {
    number: 1021,
    status: 408,
    title: msg('Request timed out', '请求超时'),
    meaning: msg(
      'The body stopped arriving, or arrived too slowly. Nothing was changed. Send the request again.',
      '请求体传输中断或过慢，未做任何更改。请重新发送请求。',
    ),
    detail: () =>
      msg(
        'The body did not arrive in time. Check that Content-Length is right, and send the request again.',
        '请求体未能及时送达。请确认 Content-Length 正确，然后重新发送请求。',
      ),
  },
})
