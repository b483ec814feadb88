export { InvitationPage as default } from '@/session/invitation-page.tsx'
