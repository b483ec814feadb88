// The sandbox, a separate copy of the tables for trying things out, and the sample data that fills it.
export { toSandboxCaller } from './caller.ts'
export { guardSandboxCall } from './guard.ts'
export { resetSandboxIfNeeded } from './reset.ts'
export { samplesRouter, sandboxRouter } from './router.ts'
