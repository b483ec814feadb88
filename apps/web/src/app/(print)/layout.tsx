export { PrintLayout as default } from '@/orders/print/print-layout.tsx'
