export * from './clients.ts'
export * from './users.ts'
