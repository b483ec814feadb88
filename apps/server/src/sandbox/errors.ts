// Errors in provisioning the sandbox. The SQL or setting that fixes each is alone on the last line, so that the
// console can show it.
import { createError, generalErrors } from '@waybill/api'
import { msg } from '@waybill/i18n'
import pg from 'pg'
import type { SandboxAddress } from './address.ts'

const quote = pg.escapeIdentifier

function createErrorWithFix(en: string, zh: string, fix: string): Error {
  return createError(generalErrors.UNAVAILABLE, msg(`${en}\n${fix}`, `${zh}\n${fix}`))
}

export function createDatabaseDeniedError({ name, role }: SandboxAddress): Error {
  return createErrorWithFix(
    `Waybill is not allowed to create the database ${name} for its sandbox. Have an administrator of PostgreSQL run this, then try again:`,
    `Waybill 无权为沙盒创建数据库 ${name}。请让 PostgreSQL 管理员执行以下语句，然后重试：`,
    `CREATE DATABASE ${quote(name)} OWNER ${quote(role)};`,
  )
}

export function createTablesDeniedError({ name, role }: SandboxAddress): Error {
  return createErrorWithFix(
    `Waybill is not allowed to create tables in the database ${name} for its sandbox. Have an administrator of PostgreSQL run this, then try again:`,
    `Waybill 无权在数据库 ${name} 中为沙盒建表。请让 PostgreSQL 管理员执行以下语句，然后重试：`,
    `ALTER DATABASE ${quote(name)} OWNER TO ${quote(role)};`,
  )
}

export function createPoolerEntryError({ name }: SandboxAddress): Error {
  return createErrorWithFix(
    `PgBouncer does not know the sandbox's database ${name}. Have its administrator add a line like this under [databases], then try again:`,
    `PgBouncer 中没有沙盒数据库 ${name}。请让其管理员在 [databases] 下添加类似下面的一行，然后重试：`,
    `${name} = host=127.0.0.1 port=5432 pool_mode=session`,
  )
}

export function createNameTakenError({ name }: SandboxAddress): Error {
  return createErrorWithFix(
    `The database ${name} holds other data, so Waybill will not use it as its sandbox. If nothing depends on its name, have an administrator of PostgreSQL rename it, then try again:`,
    `数据库 ${name} 中存有其他数据，因此 Waybill 不会将其用作沙盒。若没有程序依赖该名称，请让 PostgreSQL 管理员将其重命名，然后重试：`,
    `ALTER DATABASE ${quote(name)} RENAME TO ${quote(name.replace(/practice$/, 'kept'))};`,
  )
}

export function createMigrationError({ name }: SandboxAddress, reason: string): Error {
  return createErrorWithFix(
    `The sandbox could not be migrated. ${reason} It holds only sample data: have an administrator of PostgreSQL drop it, then try again:`,
    `无法更新沙盒。${reason} 其中只有示例数据：请让 PostgreSQL 管理员将其删除，然后重试：`,
    `DROP DATABASE ${quote(name)} WITH (FORCE);`,
  )
}
