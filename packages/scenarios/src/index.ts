export { type Connection, createSetupContext, type Run, runScenario, runVariant } from './run.ts'
export type { Scenario, ScenarioName, SetupContext, Variant, VariantName } from './scenario.ts'
export { SCENARIOS } from './scenarios/index.ts'
export { ITEMS } from './scenarios/orders.ts'
export { getStyle, type Style, STYLES } from './styles.ts'
export {
  countBytes,
  countSequentialRoundTrips,
  type Exchange,
  formatRequestHead,
  formatResponseHead,
} from './recording/exchange.ts'
