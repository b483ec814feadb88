export { ProductPage as default } from '@/products/product-page.tsx'
