export { SkuPage as default } from '@/stock/sku-page.tsx'
