export { OrderPage as default } from '@/orders/detail/order-page.tsx'
