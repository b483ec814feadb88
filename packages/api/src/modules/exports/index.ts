export { exportsRouter } from './create.ts'
export { runExport } from './run.ts'
export { exportSubscriptions } from './subscriptions.ts'
