import { type Database, getPool } from '@waybill/db'
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client'
import type { Places } from '../http/places.ts'
import { watchQueues } from './queues.ts'

/** An answered request. Each label is one of a fixed set of names, and never a caller's own text. */
export interface Answered {
  door: string
  procedure: string
  status: number
  /** Undefined for an event stream, which lasts for as long as its page is open. */
  seconds: number | undefined
}

export interface Metrics {
  count: (request: Answered) => void
  registry: Registry
}

export interface Watched {
  places: Places
  pools: Record<string, Database>
  /** For reading the queues. */
  database: Database
}

const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 30]

/** All but the two metrics of requests are worked out when they are asked for. */
export function createMetrics({ places, pools, database }: Watched): Metrics {
  const registry = new Registry()
  const registers = [registry]
  const requests = new Counter({
    name: 'waybill_requests_total',
    help: 'Requests that this process has answered.',
    labelNames: ['door', 'procedure', 'status'],
    registers,
  })
  const durations = new Histogram({
    name: 'waybill_request_duration_seconds',
    help: 'From the arrival of a request to the end of its answer.',
    labelNames: ['door', 'procedure'],
    buckets: SECONDS,
    registers,
  })
  new Gauge({
    name: 'waybill_request_places',
    help: 'Places for requests in this process. With none free, a request gets a 503.',
    labelNames: ['state'],
    registers,
    collect() {
      const { taken, most } = places
      this.set({ state: 'taken' }, taken)
      this.set({ state: 'free' }, Math.max(most - taken, 0))
    },
  })
  new Gauge({
    name: 'waybill_pool_connections',
    help: "This process's connections to PostgreSQL.",
    labelNames: ['pool', 'state'],
    registers,
    collect() {
      for (const [pool, each] of Object.entries(pools)) {
        const { totalCount, idleCount, options } = getPool(each)
        this.set({ pool, state: 'busy' }, totalCount - idleCount)
        this.set({ pool, state: 'idle' }, idleCount)
        this.set({ pool, state: 'unopened' }, options.max - totalCount)
      }
    },
  })
  new Gauge({
    name: 'waybill_pool_waiting',
    help: 'Statements and transactions that wait for a connection.',
    labelNames: ['pool'],
    registers,
    collect() {
      for (const [pool, each] of Object.entries(pools)) this.set({ pool }, getPool(each).waitingCount)
    },
  })
  watchQueues(registry, database)
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 20 })

  return {
    registry,
    count({ door, procedure, status, seconds }) {
      requests.inc({ door, procedure, status })
      if (seconds !== undefined) durations.observe({ door, procedure }, seconds)
    },
  }
}
