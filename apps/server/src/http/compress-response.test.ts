import { startWaybill, times } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api } = await startWaybill()
const skuId = await api.sku(100)
await times(20, () => api.order([[skuId, 1]]))

it.each(['/orders', '/api/trpc/orders.list', '/api/graphql?query={orders{data{id createdAt updatedAt}}}'])(
  'compresses %s for a caller who asks',
  async (path) => {
    const [plain, compressed] = await Promise.all(
      ['identity', 'gzip'].map((encoding) => api.with({ 'accept-encoding': encoding }).get(path)),
    )
    expect([plain, compressed].map(({ headers }) => headers.get('content-encoding'))).toEqual([null, 'gzip'])
    expect(compressed.headers.get('vary')).toContain('Accept-Encoding')
    expect(compressed.text).toBe(plain.text)
    expect(Number(compressed.headers.get('content-length'))).toBeLessThan(plain.text.length / 2)
  },
)
