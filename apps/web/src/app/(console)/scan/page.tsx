export { ScanPage as default } from '@/scan/scan-page.tsx'
