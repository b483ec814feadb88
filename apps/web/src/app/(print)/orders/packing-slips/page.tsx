export { PackingSlipsPage as default } from '@/orders/print/packing-slips-page.tsx'
