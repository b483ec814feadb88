export { importsRouter } from './create.ts'
export { runImport } from './run.ts'
export { importSubscriptions } from './subscriptions.ts'
