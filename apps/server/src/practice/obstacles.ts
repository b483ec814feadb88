// What keeps Waybill from making the copy. The SQL that mends it has the last line to itself, for the console to show.
import { createError, generalErrors } from '@waybill/api'
import { msg } from '@waybill/i18n'
import pg from 'pg'
import type { CopyAddress } from './address.ts'

const quote = pg.escapeIdentifier

function obstacle(en: string, zh: string, sql: string): Error {
  return createError(generalErrors.UNAVAILABLE, msg(`${en}\n${sql}`, `${zh}\n${sql}`))
}

export function mayNotCreate({ name, role }: CopyAddress): Error {
  return obstacle(
    `Waybill may not create the database ${name} for its practice copy. Have an administrator of PostgreSQL run this, then try again:`,
    `Waybill 无权为练习副本创建数据库 ${name}。请让 PostgreSQL 管理员执行以下语句，然后重试：`,
    `CREATE DATABASE ${quote(name)} OWNER ${quote(role)};`,
  )
}

export function mayNotUse({ name, role }: CopyAddress): Error {
  return obstacle(
    `Waybill may not make tables in the database ${name} for its practice copy. Have an administrator of PostgreSQL run this, then try again:`,
    `Waybill 无权在数据库 ${name} 中为练习副本建表。请让 PostgreSQL 管理员执行以下语句，然后重试：`,
    `ALTER DATABASE ${quote(name)} OWNER TO ${quote(role)};`,
  )
}

export function nameIsTaken({ name }: CopyAddress): Error {
  return obstacle(
    `The database ${name} holds other data, so Waybill will not use it as its practice copy. If nothing depends on its name, have an administrator of PostgreSQL rename it, then try again:`,
    `数据库 ${name} 中存有其他数据，因此 Waybill 不会将其用作练习副本。若没有程序依赖该名称，请让 PostgreSQL 管理员将其重命名，然后重试：`,
    `ALTER DATABASE ${quote(name)} RENAME TO ${quote(name.replace(/practice$/, 'kept'))};`,
  )
}

export function cannotMigrate({ name }: CopyAddress, reason: string): Error {
  return obstacle(
    `The practice copy cannot be brought up to date. ${reason} It holds only sample data: have an administrator of PostgreSQL drop it, then try again:`,
    `无法更新练习副本。${reason} 其中只有示例数据：请让 PostgreSQL 管理员将其删除，然后重试：`,
    `DROP DATABASE ${quote(name)} WITH (FORCE);`,
  )
}
