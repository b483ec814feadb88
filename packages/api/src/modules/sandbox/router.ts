import { router } from '../../platform/trpc.ts'
import * as sandbox from './prepare.ts'
import * as samples from './samples.ts'

export const sandboxRouter = router({ prepare: sandbox.prepare })

export const samplesRouter = router({ available: samples.available, load: samples.load })
