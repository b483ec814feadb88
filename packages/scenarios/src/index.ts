export { type Connection, runVariant, type Run, runScenario, createSetupContext } from './run.ts'
export type { Scenario, ScenarioName, SetupContext, Variant, VariantName } from './scenario.ts'
export { SCENARIOS } from './scenarios/index.ts'
export { ITEMS } from './scenarios/orders.ts'
export { type Style, STYLES, getStyle } from './styles.ts'
export {
  countBytes,
  type Exchange,
  countSequentialRoundTrips,
  formatRequestHead,
  formatResponseHead,
} from './recording/exchange.ts'
export * from './deprecated.ts'
