import type { ErrorEntries } from '../errors/entry.ts'
import { phrase } from '../language.ts'

export const catalogErrors = {
  PRODUCT_NOT_FOUND: {
    number: 300001,
    status: 404,
    title: phrase('Product not found', '商品不存在'),
    meaning: phrase('No product has this ID.', '没有此 ID 的商品。'),
    detail: (id: string) => phrase(`There is no product ${id}.`, `商品 ${id} 不存在。`),
  },
  PRODUCT_INACTIVE: {
    number: 300002,
    status: 422,
    title: phrase('Product not on sale', '商品已下架'),
    meaning: phrase(
      'A SKU of the order belongs to a product with `active: false`. Leave it out, or make the product active.',
      '订单中的 SKU 所属商品为 `active: false`。请移除该行，或重新上架商品。',
    ),
    detail: (skuId: string) => phrase(`${skuId} is not on sale.`, `${skuId} 已下架。`),
  },
  SKU_ALREADY_EXISTS: {
    number: 300003,
    status: 409,
    title: phrase('SKU already exists', 'SKU 已存在'),
    meaning: phrase('A SKU belongs to one product.', '一个 SKU 只能属于一个商品。'),
    detail: (skuId: string) => phrase(`The SKU ${skuId} exists already.`, `SKU ${skuId} 已存在。`),
  },
  SKU_IN_USE: {
    number: 300004,
    status: 409,
    title: phrase('SKU in use', 'SKU 正在使用'),
    meaning: phrase(
      'A SKU that orders or the stock ledger refer to cannot be deleted. Set `active: false` on its product instead.',
      '订单或库存流水引用的 SKU 无法删除。请改为将其商品设为 `active: false`。',
    ),
    detail: (skuId: string) =>
      phrase(
        `${skuId} has orders or stock movements. Make its product inactive instead.`,
        `${skuId} 已有订单或库存流水。请改为下架其商品。`,
      ),
  },
} satisfies ErrorEntries
