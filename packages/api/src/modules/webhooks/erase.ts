import type { UnitOfWork } from '../../platform/unit-of-work.ts'

/** Drops the payloads of a task, or of an order and its shipments. Pending ones are never sent. */
export async function erasePayloads({ db }: UnitOfWork, subjectId: string): Promise<void> {
  await db.webhookDelivery.updateMany({ where: { subjectId }, data: { payload: null } })
}
