export { checkConsistency } from './check.ts'
export { dashboardRouter } from './dashboard.ts'
