export { RequestLogPage as default } from '@/request-log/request-log-page.tsx'
