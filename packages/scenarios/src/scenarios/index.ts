import type { Scenario } from '../scenario.ts'
import { actions } from './actions.ts'
import { fail } from './fail.ts'
import { list } from './list.ts'
import { poll } from './poll.ts'
import { read } from './read.ts'
import { retry } from './retry.ts'
import { screen } from './screen.ts'

export const SCENARIOS: readonly Scenario[] = [read, screen, list, poll, retry, fail, actions]
