export * from './event-types.ts'
export * from './webhooks.ts'
