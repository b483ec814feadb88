export { NewOrderPage as default } from '@/orders/new/new-order-page.tsx'
