export { OrdersPage as default } from '@/orders/list/orders-page.tsx'
