import type { Context } from '@waybill/api'
import type { Installation } from '../installation.ts'
import type { Log } from '../log.ts'

export const PRACTICE_HEADER = 'waybill-practice'

export interface Practice {
  /** Points the context of a known caller at the practice copy. */
  enter: (ctx: Context) => Promise<void>
  close: () => Promise<void>
}

export function openPractice(installation: Installation, log: Log): Practice {
  void [installation, log]
  return { enter: () => Promise.reject(new Error('No practice copy.')), close: () => Promise.resolve() }
}
