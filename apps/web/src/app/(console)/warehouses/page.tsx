export { WarehousesPage as default } from '@/warehouses/warehouses-page.tsx'
