import {
  countBytes,
  countSequentialRoundTrips,
  formatRequestHead,
  formatResponseHead,
} from './recording/exchange.ts'
import { type Connection, createSetupContext } from './run.ts'
import type { SetupContext } from './scenario.ts'
import { getStyle } from './styles.ts'

/** @deprecated Use {@link Connection}. */
export type Link = Connection
/** @deprecated Use {@link SetupContext}. */
export type Stage = SetupContext
/** @deprecated Use {@link countBytes}. */
export const bytesOf = countBytes
/** @deprecated Use {@link countSequentialRoundTrips}. */
export const longestChain = countSequentialRoundTrips
/** @deprecated Use {@link formatRequestHead}. */
export const requestHead = formatRequestHead
/** @deprecated Use {@link formatResponseHead}. */
export const responseHead = formatResponseHead
/** @deprecated Use {@link createSetupContext}. */
export const stageOf = createSetupContext
/** @deprecated Use {@link getStyle}. */
export const styleOf = getStyle
