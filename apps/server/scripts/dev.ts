// The entry of `turbo dev`: the source as it stands, with no bundle.
import { runProgram } from '../src/cli/program.ts'
import { copyDocsViewer } from './docs-viewer.ts'

copyDocsViewer()
await runProgram()
process.exit()
