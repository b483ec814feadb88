import type { Trpc } from './callers/types.ts'
import type { Client, ClientName } from './styles.ts'

export type ScenarioName = 'read' | 'screen' | 'list' | 'poll' | 'retry' | 'fail' | 'actions'

export type VariantName =
  | `trpc${'' | '-batch' | '-embed' | '-poll' | '-subscription'}`
  | `rest${'' | '-separate' | '-embed' | '-etag' | '-fields' | '-key' | '-no-key'}`
  | 'graphql'

/** Used to prepare a scenario. Its requests are neither recorded nor delayed. */
export interface SetupContext {
  api: Trpc
  /** The polling interval. */
  pollMs: number
}

/** One implementation of a scenario. Its code is in `callers/{scenario}/{name}.ts`. */
export interface Variant<Fixture = unknown> {
  name: VariantName
  client: ClientName
  run(client: unknown, fixture: Fixture): Promise<unknown>
  /** True if the style cannot run the scenario and this is the closest substitute. */
  isSubstitute?: boolean
}

/** Facts about a run that its client could not see. */
export interface Observations {
  /** When someone else changed the order, by `performance.now()`. */
  changedAt?: number | undefined
  ordersCreated?: number
}

export interface Scenario<Fixture = unknown> {
  name: ScenarioName
  /** A style with no variant does not support the scenario. */
  variants: Variant<Fixture>[]
  /** True if a run changes nothing, so that all variants can share one fixture. */
  isRepeatable: boolean
  losesFirstResponse?: boolean
  prepare(setup: SetupContext): Promise<Fixture>
  /** Simulates other users while the client runs. */
  runInBackground?(fixture: Fixture, variant: Variant<Fixture>, delayMs: number): Promise<void>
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
