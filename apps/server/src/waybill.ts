#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'
import { runProgram } from './cli/program.ts'

// On a machine with much memory, V8 lets the heap grow to four times what is alive before it collects.
setFlagsFromString('--heap-growing-percent=50')

// Whoever reads the output may go away first. Reporting that on the same stream would never end.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

await runProgram()

// A start that failed half-way may have left the port open, so exit, once all output has been taken.
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))),
)
process.exit()
