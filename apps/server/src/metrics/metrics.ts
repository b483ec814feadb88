import { type Database, getPool } from '@waybill/db'
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client'
import type { ConcurrencyLimiter } from '../http/concurrency-limiter.ts'
import { registerQueueGauges } from './queues.ts'

/** Each label comes from a fixed set of names, never from the caller's input. */
export interface CompletedRequest {
  transport: string
  procedure: string
  status: number
  /** Undefined for an event stream, which lasts for as long as its page is open. */
  seconds: number | undefined
}

export interface Metrics {
  countRequest: (request: CompletedRequest) => void
  registry: Registry
}

export interface MetricsSources {
  limiter: ConcurrencyLimiter
  pools: Record<string, Database>
  /** For reading the queues. */
  database: Database
}

const DURATION_BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 30]

/** Except for the two request metrics, values are computed on each scrape. */
export function createMetrics({ limiter, pools, database }: MetricsSources): Metrics {
  const registry = new Registry()
  const registers = [registry]
  // `door` is the released name of the transport label.
  const requests = new Counter({
    name: 'waybill_requests_total',
    help: 'Requests that this process has completed.',
    labelNames: ['door', 'procedure', 'status'],
    registers,
  })
  const durations = new Histogram({
    name: 'waybill_request_duration_seconds',
    help: 'From the arrival of a request to the end of its response.',
    labelNames: ['door', 'procedure'],
    buckets: DURATION_BUCKETS,
    registers,
  })
  new Gauge({
    // The released name: a place is a slot of the concurrency limiter.
    name: 'waybill_request_places',
    help: 'Slots for concurrent requests in this process. With none free, a request gets a 503.',
    labelNames: ['state'],
    registers,
    collect() {
      const { activeCount, limit } = limiter
      this.set({ state: 'taken' }, activeCount)
      this.set({ state: 'free' }, Math.max(limit - activeCount, 0))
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
  registerQueueGauges(registry, database)
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 20 })

  return {
    registry,
    countRequest({ transport, procedure, status, seconds }) {
      requests.inc({ door: transport, procedure, status })
      if (seconds !== undefined) durations.observe({ door: transport, procedure }, seconds)
    },
  }
}
