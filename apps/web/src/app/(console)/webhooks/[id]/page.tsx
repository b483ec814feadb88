export { EndpointPage as default } from '@/webhooks/endpoint-page.tsx'
