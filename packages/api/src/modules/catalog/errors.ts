import { msg } from '@waybill/i18n'
import { defineErrors } from '../../platform/errors/api-error.ts'

export const catalogErrors = defineErrors({
  SKU_NOT_FOUND: {
    number: 200003,
    status: 422,
    title: msg('SKU not found', 'SKU 不存在'),
    meaning: msg(
      'The catalogue has no such SKU. SKUs are compared exactly, case and leading zeros included. A 404 when the path names it.',
      '商品目录中没有此 SKU。SKU 严格比较，区分大小写和前导零。若出现在路径中则返回 404。',
    ),
    detail: (skuId: string) => msg(`There is no SKU ${skuId}.`, `SKU ${skuId} 不存在。`),
  },
  PRODUCT_NOT_FOUND: {
    number: 300001,
    status: 404,
    title: msg('Product not found', '商品不存在'),
    meaning: msg('No product has this ID.', '没有此 ID 的商品。'),
    detail: (id: string) => msg(`There is no product ${id}.`, `商品 ${id} 不存在。`),
  },
  PRODUCT_INACTIVE: {
    number: 300002,
    status: 422,
    title: msg('Product inactive', '商品已下架'),
    meaning: msg(
      'A SKU of the order belongs to a product with `active: false`. Leave it out, or make the product active.',
      '订单中的 SKU 所属商品为 `active: false`。请移除该行，或重新上架商品。',
    ),
    detail: (skuId: string) => msg(`${skuId} belongs to an inactive product.`, `${skuId} 已下架。`),
  },
  SKU_ALREADY_EXISTS: {
    number: 300003,
    status: 409,
    title: msg('SKU already exists', 'SKU 已存在'),
    meaning: msg('A SKU belongs to one product.', '一个 SKU 只能属于一个商品。'),
    detail: (skuId: string) => msg(`The SKU ${skuId} exists already.`, `SKU ${skuId} 已存在。`),
  },
  SKU_IN_USE: {
    number: 300004,
    status: 409,
    title: msg('SKU in use', 'SKU 正在使用'),
    meaning: msg(
      'A SKU that orders or the stock ledger refer to cannot be deleted. Set `active: false` on its product instead.',
      '订单或库存流水引用的 SKU 无法删除。请改为将其商品设为 `active: false`。',
    ),
    detail: (skuId: string) =>
      msg(
        `${skuId} has orders or stock movements. Make its product inactive instead.`,
        `${skuId} 已有订单或库存流水。请改为下架其商品。`,
      ),
  },
})
