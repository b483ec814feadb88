import { msg } from '@waybill/i18n'
import { defineErrors } from '../../platform/errors/api-error.ts'

export const webhookErrors = defineErrors({
  WEBHOOK_ENDPOINT_NOT_FOUND: {
    number: 800001,
    status: 404,
    title: msg('Webhook endpoint not found', 'Webhook 端点不存在'),
    meaning: msg('The caller has no webhook endpoint with this ID.', '调用方没有此 ID 的 Webhook 端点。'),
    detail: (id: string) => msg(`There is no webhook endpoint ${id}.`, `Webhook 端点 ${id} 不存在。`),
  },
  WEBHOOK_DELIVERY_NOT_FOUND: {
    number: 800002,
    status: 404,
    title: msg('Delivery not found', '投递记录不存在'),
    meaning: msg(
      'The caller has no webhook delivery with this ID. Deliveries are kept for 30 days.',
      '调用方没有此 ID 的投递记录。投递记录保留 30 天。',
    ),
    detail: (id: string) => msg(`There is no delivery ${id}.`, `投递记录 ${id} 不存在。`),
  },
  WEBHOOK_ADDRESS_REFUSED: {
    number: 800003,
    status: 422,
    title: msg('Address not public', '地址不是公网地址'),
    meaning: msg(
      'Webhooks go to public addresses only, unless Waybill runs with WAYBILL_WEBHOOK_ALLOW_PRIVATE.',
      '除非 Waybill 运行时设置了 WAYBILL_WEBHOOK_ALLOW_PRIVATE，否则 Webhook 只会发往公网地址。',
    ),
    detail: (host: string) =>
      msg(
        `${host} is not a public address. Whoever runs Waybill can allow it with WAYBILL_WEBHOOK_ALLOW_PRIVATE.`,
        `${host} 不是公网地址。Waybill 的管理员可通过 WAYBILL_WEBHOOK_ALLOW_PRIVATE 允许此类地址。`,
      ),
  },
  WEBHOOK_ENDPOINT_LIMIT: {
    number: 800004,
    status: 422,
    title: msg('Too many webhook endpoints', 'Webhook 端点过多'),
    meaning: msg(
      'A client, and the seller, may each have a limited number of endpoints. Delete one first.',
      '每个客户端及卖家自己的端点数量都有上限。请先删除一个。',
    ),
    detail: (max: number) =>
      msg(
        `There are ${max} endpoints already, which is the limit. Delete one first.`,
        `已有 ${max} 个端点，达到上限。请先删除一个。`,
      ),
  },
  WEBHOOK_ENDPOINT_DISABLED: {
    number: 800005,
    status: 422,
    title: msg('Webhook endpoint disabled', 'Webhook 端点已停用'),
    meaning: msg('Nothing is sent to a disabled endpoint.', '不会向已停用的端点发送任何内容。'),
    detail: () => msg('This endpoint is disabled. Enable it first.', '此端点已停用，请先启用。'),
  },
  WEBHOOK_CLIENT_INACTIVE: {
    number: 800006,
    status: 422,
    title: msg('Client not active', '客户端已失效'),
    meaning: msg(
      'A client that is revoked or has expired gets no webhooks.',
      '已吊销或已过期的客户端不会收到 Webhook。',
    ),
    detail: (name: string) =>
      msg(`The client ${name} is revoked or has expired.`, `客户端 ${name} 已吊销或已过期。`),
  },
  WEBHOOK_PAYLOAD_UNAVAILABLE: {
    number: 800007,
    status: 422,
    title: msg('Payload cannot be sent again', '无法重新发送此内容'),
    meaning: msg(
      'The payload was erased with its order, or holds more than its endpoint may now read.',
      '此内容已随订单一并抹除，或包含端点现已无权读取的数据。',
    ),
    detail: (why: 'ERASED' | 'WITHHELD') =>
      why === 'ERASED'
        ? msg("This payload was erased with an order's personal data.", '此内容已随订单的个人数据一并抹除。')
        : msg(
            'This payload holds more than its endpoint may now read.',
            '此内容包含端点现已无权读取的数据。',
          ),
  },
})
