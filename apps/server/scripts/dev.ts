// The entry point of `turbo dev`: runs the source directly, without bundling.
import path from 'node:path'
import { runProgram } from '../src/cli/program.ts'
import { copyDocsViewer } from './docs-viewer.ts'

// turbo runs this in apps/server, but a relative path is relative to the repository root.
const dataDir = process.env.WAYBILL_DATA_DIR
if (dataDir) process.env.WAYBILL_DATA_DIR = path.resolve(import.meta.dirname, '../../..', dataDir)

copyDocsViewer()
await runProgram()
process.exit()
