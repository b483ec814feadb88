// The only handwritten part of the schema: which procedures are offered, and how their outputs refer to each other.
import { MAX_IDS_IN_FILTER, MAX_PAGE_SIZE } from '../../platform/lists/schemas.ts'

/** The fields of `Query`, each with its procedure. */
export const GRAPHQL_ROOTS = {
  order: 'orders.get',
  orders: 'orders.list',
  shipment: 'shipments.get',
  shipments: 'shipments.list',
  product: 'products.get',
  products: 'products.list',
  sku: 'skus.get',
  skus: 'skus.list',
  stock: 'stock.get',
  stocks: 'stock.list',
  warehouse: 'warehouses.get',
  warehouses: 'warehouses.list',
}

/** A list procedure that finds many entries by their keys. */
export interface Lookup {
  procedure: string
  /** The type of its entries, and the field that identifies them. */
  type: string
  key: string
  maxKeys: number
  input: (keys: readonly string[]) => object
}

const bySku = {
  key: 'skuId',
  maxKeys: MAX_IDS_IN_FILTER,
  input: (skuIds: readonly string[]): object => ({ skuIds }),
}

const skus: Lookup = { procedure: 'skus.list', type: 'Sku', ...bySku }
const stocks: Lookup = { procedure: 'stock.list', type: 'Stock', ...bySku }
const products: Lookup = {
  procedure: 'products.list',
  type: 'Product',
  key: 'id',
  maxKeys: MAX_IDS_IN_FILTER,
  input: (ids) => ({ ids }),
}
const orders: Lookup = {
  procedure: 'orders.list',
  type: 'Order',
  key: 'id',
  maxKeys: MAX_PAGE_SIZE,
  input: (ids) => ({ ids, size: ids.length }),
}

export interface Link {
  /** The field that holds the key. */
  from: string
  to: Lookup
  description: string
}

const sku: Link = { from: 'skuId', to: skus, description: 'Its SKU, as the catalogue has it now.' }
const stock: Link = { from: 'skuId', to: stocks, description: "Its SKU's stock now." }

/** The fields that each type has besides those of its schema. */
export const LINKS: Record<string, Record<string, Link>> = {
  OrderItem: { sku, stock },
  MovedLine: { sku, stock },
  Shipment: { order: { from: 'orderId', to: orders, description: 'Its order.' } },
  Sku: { stock, product: { from: 'productId', to: products, description: 'Its product.' } },
  Stock: { sku },
}
