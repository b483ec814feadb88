import type { Transaction } from '@waybill/db'

/** The jobs that the worker runs, with their payloads. */
export interface Jobs {
  import: { taskId: string }
  export: { taskId: string }
}

/** The job commits and rolls back with the change that asks for it. */
export async function enqueue<Name extends keyof Jobs>(
  tx: Transaction,
  name: Name,
  payload: Jobs[Name],
): Promise<void> {
  await tx.$executeRaw`SELECT graphile_worker.add_job(${name}, ${JSON.stringify(payload)}::json)`
}
