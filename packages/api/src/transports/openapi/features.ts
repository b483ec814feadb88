import { zhCN } from '@waybill/trpc-rest/locales/zh-CN'

/** What the REST transport offers on every route. The handler and the OpenAPI document both take it from here. */
export const REST_FEATURES = {
  limits: { body: 4 * 1024 * 1024, depth: 32 },
  languages: { 'zh-CN': zhCN },
  formats: ['xml', 'csv'],
  fields: true,
  pretty: true,
  envelope: { pageParameter: 'page' },
  index: { links: { docs: '/docs' } },
} as const
