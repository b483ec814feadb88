export { WarehousePage as default } from '@/warehouses/warehouse-page.tsx'
