export { AccountPage as default } from '@/session/account-page.tsx'
