#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'
import { runProgram } from './cli/program.ts'

// On a machine with much memory, V8 lets the heap grow to four times what is alive before it collects.
setFlagsFromString('--heap-growing-percent=50')

// The reader may close the pipe first. Reporting that error on the same stream would loop forever.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

await runProgram()

// A failed start may have left the port open, so exit explicitly once all output is flushed.
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))),
)
process.exit()
