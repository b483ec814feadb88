export { truncateText, maskBody, redactSecrets } from './masking.ts'
export { requestLogsRouter } from './router.ts'
export { clearOldRequestLogs, DAYS_KEPT, type LogEntry, storeLogEntries } from './store.ts'
