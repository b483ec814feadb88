import type { Trpc } from './callers/types.ts'
import type { Client, ClientName } from './styles.ts'

export type ScenarioName = 'read' | 'screen' | 'list' | 'poll' | 'retry' | 'fail' | 'actions'

export type VariantName =
  | `trpc${'' | '-batch' | '-embed' | '-poll' | '-subscription'}`
  | `rest${'' | '-separate' | '-embed' | '-etag' | '-fields' | '-key' | '-no-key'}`
  | 'graphql'

/** What sets a scenario up. Its requests are neither recorded nor delayed. */
export interface Stage {
  api: Trpc
  /** How long a caller that polls waits between two looks. */
  pollMs: number
}

/** One way to do a scenario. Its code is the file `callers/{scenario}/{name}.ts`. */
export interface Variant<Given = unknown> {
  name: VariantName
  client: ClientName
  run(client: unknown, given: Given): Promise<unknown>
  /** The style cannot do the scenario, and this is the nearest that it comes. */
  isStandIn?: boolean
}

/** What the stage saw of a run, and the caller could not. */
export interface Findings {
  /** When someone else changed the order, by `performance.now()`. */
  changedAt?: number | undefined
  ordersMade?: number
}

export interface Scenario<Given = unknown> {
  name: ScenarioName
  /** A style that has none cannot do the scenario. */
  variants: Variant<Given>[]
  /** The run changes nothing, so one preparation serves every variant. */
  isRepeatable: boolean
  losesFirstResponse?: boolean
  prepare(stage: Stage): Promise<Given>
  /** What other people do while the caller runs. */
  meanwhile?(given: Given, variant: Variant<Given>, delayMs: number): Promise<void>
  inspect?(stage: Stage, given: Given): Promise<Findings> | Findings
}

/** Checks that the code and the client fit each other. `signal` aborts when the run is over. */
export function variant<Name extends ClientName, Given>(
  name: VariantName,
  client: Name,
  run: (client: Client<Name>, given: NoInfer<Given> & { signal: AbortSignal }) => Promise<unknown>,
): Variant<Given> {
  return { name, client, run }
}
