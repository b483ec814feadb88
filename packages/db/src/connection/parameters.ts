// PostgreSQL's parameters are set with statements. As start-up `options`, PgBouncer would refuse them, and an `options`
// in the URL would replace them.
import pg from 'pg'

export type ServerParameters = Record<string, string | number>

/** Prisma's adapter reads and writes times without an offset, and pg parses only the ISO style. */
export const TIME_PARAMETERS: ServerParameters = {
  TimeZone: 'UTC',
  DateStyle: 'ISO, YMD',
  IntervalStyle: 'postgres',
}

export function formatSet(scope: 'SESSION' | 'LOCAL', parameters: ServerParameters): string {
  return Object.entries(parameters)
    .map(([name, value]) => `SET ${scope} ${name} = ${pg.escapeLiteral(String(value))}`)
    .join('; ')
}
