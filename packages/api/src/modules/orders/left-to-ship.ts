import { sql } from 'kysely'

/** `countLeftToShip` for queries that have to choose among many orders. It reads the table `orderItems as i`. */
export const LEFT_TO_SHIP = sql<number>`(i.quantity - i.shipped_quantity - i.cancelled_quantity)`
