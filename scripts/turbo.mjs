#!/usr/bin/env node
// What `npx turbo` runs after an install: turbo, with the environment that the npm scripts give it.
import { runTurbo } from './workspace.mjs'

await runTurbo(process.argv.slice(2), { cwd: process.cwd() })
