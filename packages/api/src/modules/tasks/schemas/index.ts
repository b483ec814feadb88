export * from './preview.ts'
export * from './task.ts'
