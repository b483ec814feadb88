export { ClientPage as default } from '@/api-keys/client-page.tsx'
