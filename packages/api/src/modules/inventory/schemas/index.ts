export * from './stock.ts'
export * from './warehouses.ts'
