export { EntryPage as default } from '@/request-log/entry-page.tsx'
