// Imports a file of orders or stock counts, as a background task.
export { importsRouter } from './router.ts'
export { runImport } from './run.ts'
export { importSubscriptions } from './subscriptions.ts'
