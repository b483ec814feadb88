import type { TRPCClient } from '@trpc/client'
import type { AppRouter } from '@waybill/api'
import { isOutcomeUnknown } from '@/api/idempotency.ts'
import { getProblem } from '@/api/problem.ts'
import { type FailedScan, lookUpCode } from '@/scanner/look-up-code.ts'
import { saveLine } from './save-line.ts'
import {
  addScan,
  getLineId,
  hasValidQuantity,
  type ScanLine,
  type ScanMode,
  type ScanTarget,
} from './scan-line.ts'

export interface ScanSessionState {
  lines: ScanLine[]
  /** What was chosen for the lines that are not saved yet. */
  target: Partial<ScanTarget>
  failedScans: FailedScan[]
  /** The number of scans whose lookup has not finished. */
  pendingLookups: number
  saving: boolean
}

/**
 * The scanned lines of one mode. Scans and saves apply in order, however their responses arrive.
 * It lives outside React and in sessionStorage, so that leaving or reloading the page loses no line.
 */
export class ScanSession {
  readonly #api: TRPCClient<AppRouter>
  readonly #mode: ScanMode
  readonly #storageKey: string
  readonly #listeners = new Set<() => void>()
  #queue = Promise.resolve()
  #state: ScanSessionState

  constructor(api: TRPCClient<AppRouter>, mode: ScanMode, storageKey: string) {
    this.#api = api
    this.#mode = mode
    this.#storageKey = storageKey
    const stored = JSON.parse(sessionStorage.getItem(storageKey) ?? '[]') as ScanLine[]
    const lines = stored.map((line): ScanLine =>
      line.state === 'sending' ? { ...line, state: 'unsure' } : line,
    )
    const target = JSON.parse(sessionStorage.getItem(`${storageKey}.target`) ?? '{}') as Partial<ScanTarget>
    this.#state = { lines, target, failedScans: [], pendingLookups: 0, saving: false }
  }

  readonly getSnapshot = (): ScanSessionState => this.#state

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  scan(code: string): void {
    const lookup = lookUpCode(this.#api, code)
    this.#set({ pendingLookups: this.#state.pendingLookups + 1 })
    this.#queue = this.#queue.then(async () => {
      const found = await lookup
      const { lines, failedScans, pendingLookups } = this.#state
      const added =
        'reason' in found ? { failedScans: [...failedScans, found] } : { lines: addScan(lines, found) }
      this.#set({ ...added, pendingLookups: pendingLookups - 1 })
    })
  }

  save(target: ScanTarget): Promise<void> {
    this.#set({ saving: true })
    this.#queue = this.#queue.then(async () => {
      for (const id of this.#state.lines.map(getLineId).reverse()) await this.#send(id, target)
      this.#set({ saving: false })
    })
    return this.#queue
  }

  updateTarget(changes: Partial<ScanTarget>): void {
    this.#set({ target: { ...this.#state.target, ...changes } })
  }

  updateLine(id: string, changes: Partial<ScanLine>): void {
    this.#set({
      lines: this.#state.lines.map((line) => (getLineId(line) === id ? { ...line, ...changes } : line)),
    })
  }

  removeLines(shouldRemove: (line: ScanLine) => boolean): void {
    this.#set({ lines: this.#state.lines.filter((line) => !shouldRemove(line)) })
  }

  dismissFailedScan(failedScan: FailedScan): void {
    this.#set({ failedScans: this.#state.failedScans.filter((each) => each !== failedScan) })
  }

  async #send(id: string, requestedTarget: ScanTarget): Promise<void> {
    const line = this.#state.lines.find((each) => getLineId(each) === id)
    if (!line || line.state === 'booked' || !hasValidQuantity(line, this.#mode)) return
    const target = (line.state === 'unsure' && line.target) || requestedTarget
    this.updateLine(id, { state: 'sending', target, fault: undefined, movedBy: undefined })
    try {
      // A line that got no response may itself have changed the stock.
      if (this.#mode === 'count' && line.state !== 'unsure' && (await this.#warnIfMoved(line, target))) return
      await saveLine(this.#api, this.#mode, line, target)
      this.updateLine(id, { state: 'booked' })
    } catch (error) {
      this.updateLine(
        id,
        isOutcomeUnknown(error)
          ? { state: 'unsure' }
          : { state: 'refused', fault: getProblem(error)?.detail },
      )
    }
  }

  /** Saving a count would otherwise bring back the units that shipped after they were counted. */
  async #warnIfMoved(line: ScanLine, { warehouse }: ScanTarget): Promise<boolean> {
    const { skuId, onHandSeen } = line
    if (!onHandSeen) return false
    const { onHand } = await this.#api.stock.level.query({ skuId, code: warehouse })
    const movedBy = onHand - (onHandSeen[warehouse] ?? 0)
    if (movedBy === 0) return false
    this.updateLine(getLineId(line), {
      state: 'refused',
      movedBy,
      onHandSeen: { ...onHandSeen, [warehouse]: onHand },
    })
    return true
  }

  #set(changes: Partial<ScanSessionState>): void {
    this.#state = { ...this.#state, ...changes }
    if (changes.lines) sessionStorage.setItem(this.#storageKey, JSON.stringify(changes.lines))
    if (changes.target) sessionStorage.setItem(`${this.#storageKey}.target`, JSON.stringify(changes.target))
    for (const listener of this.#listeners) listener()
  }
}

const sessions = new Map<string, ScanSession>()

export function getScanSession(api: TRPCClient<AppRouter>, callerId: string, mode: ScanMode): ScanSession {
  const key = `waybill.scan.${callerId}.${mode}`
  const session = sessions.get(key) ?? new ScanSession(api, mode, key)
  sessions.set(key, session)
  return session
}
