export { StockPage as default } from '@/stock/stock-page.tsx'
