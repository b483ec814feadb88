export { NewPasswordPage as default } from '@/session/new-password-page.tsx'
