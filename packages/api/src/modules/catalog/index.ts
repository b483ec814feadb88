// Products and their SKUs.
export { addMissingSkus, createProduct } from './add.ts'
export { catalogErrors } from './errors.ts'
export { skuTrackingChanged } from './events.ts'
export { readSku, requireSku } from './read.ts'
export { productsRouter, skusRouter } from './router.ts'
export { itemName, type NewProduct, skuId, skuIdParam } from './schemas.ts'
export { readSkuInfo, type SkuInfoMap } from './sku-info.ts'
export { skuSorting } from './sorting.ts'
