export { EditOrderPage as default } from '@/orders/edit/edit-order-page.tsx'
