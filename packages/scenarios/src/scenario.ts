import type { Trpc } from './callers/types.ts'
import type { Client, ClientName } from './styles.ts'

export type ScenarioName = 'read' | 'screen' | 'list' | 'poll' | 'retry' | 'fail' | 'actions'

export type VariantName =
  | `trpc${'' | '-batch' | '-embed' | '-poll' | '-subscription'}`
  | `rest${'' | '-separate' | '-embed' | '-etag' | '-fields' | '-key' | '-no-key'}`
  | 'graphql'

/** What sets a scenario up. Its requests are neither recorded nor delayed. */
export interface SetupContext {
  api: Trpc
  /** How long a caller that polls waits between two looks. */
  pollMs: number
}

/** One way to do a scenario. Its code is the file `callers/{scenario}/{name}.ts`. */
export interface Variant<Fixture = unknown> {
  name: VariantName
  client: ClientName
  run(client: unknown, fixture: Fixture): Promise<unknown>
  /** The style cannot do the scenario, and this is the nearest that it comes. */
  isStandIn?: boolean
}

/** What the stage saw of a run, and the caller could not. */
export interface Observations {
  /** When someone else changed the order, by `performance.now()`. */
  changedAt?: number | undefined
  ordersMade?: number
}

export interface Scenario<Fixture = unknown> {
  name: ScenarioName
  /** A style that has none cannot do the scenario. */
  variants: Variant<Fixture>[]
  /** The run changes nothing, so one preparation serves every variant. */
  isRepeatable: boolean
  losesFirstResponse?: boolean
  prepare(setup: SetupContext): Promise<Fixture>
  /** What other people do while the caller runs. */
  meanwhile?(fixture: Fixture, defineVariant: Variant<Fixture>, delayMs: number): Promise<void>
  inspect?(setup: SetupContext, fixture: Fixture): Promise<Observations> | Observations
}

/** Checks that the code and the client fit each other. `signal` aborts when the run is over. */
export function defineVariant<Name extends ClientName, Fixture>(
  name: VariantName,
  client: Name,
  run: (client: Client<Name>, fixture: NoInfer<Fixture> & { signal: AbortSignal }) => Promise<unknown>,
): Variant<Fixture> {
  return { name, client, run }
}
