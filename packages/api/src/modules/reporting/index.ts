// The dashboard's figures, and the consistency checks of `waybill check`.
export { checkConsistency } from './check.ts'
export { dashboardRouter } from './router.ts'
