// Stores and lists API calls, with personal data and secrets masked.
export { truncateText, maskBody, redactSecrets } from './masking.ts'
export { requestLogsRouter } from './router.ts'
export { clearOldRequestLogs, RETENTION_DAYS, type LogEntry, storeLogEntries } from './store.ts'
