// Exports orders or stock to a file, as a background task.
export { exportsRouter } from './router.ts'
export { runExport } from './run.ts'
export { exportSubscriptions } from './subscriptions.ts'
