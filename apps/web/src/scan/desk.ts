import type { TRPCClient } from '@trpc/client'
import type { AppRouter } from '@waybill/api'
import { isTransient, problemOf } from '@/api/problem.ts'
import { bookLine } from './book-line.ts'
import { lookUp } from './look-up.ts'
import { hasValidQuantity, idOf, type Job, type Line, type Miss, type Target, withScan } from './sheet.ts'

export interface DeskState {
  lines: Line[]
  misses: Miss[]
  /** Scans that are not on the sheet yet. */
  waiting: number
  booking: boolean
}

/**
 * One job's sheet. Scans and bookings take effect strictly in turn, whenever their answers come.
 * It lives outside React and in the tab's storage, so that leaving the page or reloading it loses no line.
 */
export class Desk {
  readonly #api: TRPCClient<AppRouter>
  readonly #job: Job
  readonly #storageKey: string
  readonly #listeners = new Set<() => void>()
  #turn = Promise.resolve()
  #state: DeskState

  constructor(api: TRPCClient<AppRouter>, job: Job, storageKey: string) {
    this.#api = api
    this.#job = job
    this.#storageKey = storageKey
    const kept = JSON.parse(sessionStorage.getItem(storageKey) ?? '[]') as Line[]
    const lines = kept.map((line): Line => (line.state === 'sending' ? { ...line, state: 'unsure' } : line))
    this.#state = { lines, misses: [], waiting: 0, booking: false }
  }

  readonly read = (): DeskState => this.#state

  readonly watch = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  scan(code: string): void {
    const answer = lookUp(this.#api, code)
    this.#set({ waiting: this.#state.waiting + 1 })
    this.#turn = this.#turn.then(async () => {
      const found = await answer
      const { lines, misses, waiting } = this.#state
      const added = 'why' in found ? { misses: [...misses, found] } : { lines: withScan(lines, found) }
      this.#set({ ...added, waiting: waiting - 1 })
    })
  }

  book(target: Target): Promise<void> {
    this.#set({ booking: true })
    this.#turn = this.#turn.then(async () => {
      for (const id of this.#state.lines.map(idOf).reverse()) await this.#send(id, target)
      this.#set({ booking: false })
    })
    return this.#turn
  }

  change(id: string, changes: Partial<Line>): void {
    this.#set({
      lines: this.#state.lines.map((line) => (idOf(line) === id ? { ...line, ...changes } : line)),
    })
  }

  remove(unwanted: (line: Line) => boolean): void {
    this.#set({ lines: this.#state.lines.filter((line) => !unwanted(line)) })
  }

  dismiss(miss: Miss): void {
    this.#set({ misses: this.#state.misses.filter((each) => each !== miss) })
  }

  async #send(id: string, wanted: Target): Promise<void> {
    const line = this.#state.lines.find((each) => idOf(each) === id)
    if (!line || line.state === 'booked' || !hasValidQuantity(line, this.#job)) return
    const target = (line.state === 'unsure' && line.target) || wanted
    this.change(id, { state: 'sending', target, fault: undefined })
    try {
      await bookLine(this.#api, this.#job, line, target)
      this.change(id, { state: 'booked' })
    } catch (error) {
      const problem = problemOf(error)
      // A 409 says that the first attempt is still running.
      const unsure = isTransient(error) || problem?.status === 409
      this.change(id, unsure ? { state: 'unsure' } : { state: 'refused', fault: problem?.detail })
    }
  }

  #set(changes: Partial<DeskState>): void {
    this.#state = { ...this.#state, ...changes }
    if (changes.lines) sessionStorage.setItem(this.#storageKey, JSON.stringify(changes.lines))
    for (const listener of this.#listeners) listener()
  }
}

const desks = new Map<string, Desk>()

export function deskFor(api: TRPCClient<AppRouter>, callerId: string, job: Job): Desk {
  const key = `waybill.scan.${callerId}.${job}`
  const desk = desks.get(key) ?? new Desk(api, job, key)
  desks.set(key, desk)
  return desk
}
