import { type Database, type Transaction, transaction } from '@waybill/db'
import { changesIn, openJournal } from './journal.ts'
import { queueWebhooks } from './queue.ts'

/** Every writing transaction. Its webhooks commit with it, so a refusal sends nothing and a crash loses nothing. */
export function transact<Result>(
  database: Database,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  return transaction(database, async (tx) => {
    const journal = openJournal(tx)
    const result = await work(tx)
    await queueWebhooks(tx, changesIn(journal))
    return result
  })
}
