import { router } from '../../platform/trpc.ts'
import * as products from './products.ts'
import * as skus from './skus.ts'

export const productsRouter = router({
  create: products.create,
  get: products.get,
  list: products.list,
  update: products.update,
  delete: products.remove,
})

export const skusRouter = router({
  create: skus.create,
  get: skus.get,
  list: skus.list,
  listOfProduct: skus.listOfProduct,
  update: skus.update,
  delete: skus.remove,
})
