export { PickListPage as default } from '@/orders/print/pick-list-page.tsx'
