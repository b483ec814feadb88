import os from 'node:os'
import path from 'node:path'
import { appRouter, carrierSettings, isIpRange, listProcedures, parseRate } from '@waybill/api'
import { SetupError } from '@waybill/db'
import { z } from 'zod'

function createIntegerSchema(min: number, max: number): z.ZodType<number, string> {
  const isInRange = (value: string): boolean => /^\d+$/.test(value) && +value >= min && +value <= max
  return z.string().refine(isInRange, `must be a number from ${min} to ${max}`).transform(Number)
}

const port = createIntegerSchema(0, 65535)

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const

function isOrigin(value: string): boolean {
  return (
    /^https?:\/\//.test(value) && URL.canParse(value) && new URL(value).href === `${new URL(value).origin}/`
  )
}

const toOrigin = (value: string): string => new URL(value).origin

const commaList = z.string().transform((value) => value.split(',').map((each) => each.trim()))

const isRate = (value: string): boolean => parseRate(value) !== undefined
const rate = z.string().refine(isRate, 'must look like 100/60s, or be none')

const databaseUrl = z
  .string()
  .refine(
    (value) => /^postgres(ql)?:\/\//.test(value) && URL.canParse(value.replace('@/', '@socket/')),
    'must look like postgresql://user:password@host:5432/database',
  )

const environment = z.object({
  PORT: port.default(3000),
  HOST: z
    .string()
    .regex(/^[\w.:%-]+$/, 'must be an address or a host name')
    .default('127.0.0.1'),
  WAYBILL_DATA_DIR: z.string().optional(),
  DATABASE_URL: databaseUrl.optional(),
  WAYBILL_POOLER_URL: databaseUrl.optional(),
  REDIS_URL: z
    .string()
    .refine((value) => /^rediss?:\/\//.test(value) && URL.canParse(value), 'must look like redis://host:6379')
    .optional(),
  WAYBILL_SECRET: z.string().min(16, 'must have at least 16 characters').optional(),
  WAYBILL_PUBLIC_URL: z
    .string()
    .refine(isOrigin, 'must look like https://orders.example.com, with no path')
    .transform(toOrigin)
    .optional(),
  WAYBILL_CORS_ORIGINS: commaList
    .refine(
      (origins) => origins.join() === '*' || origins.every(isOrigin),
      'must be * or comma-separated origins, such as https://shop.example.com',
    )
    .transform((origins) => (origins.join() === '*' ? ('*' as const) : origins.map(toOrigin)))
    .optional(),
  WAYBILL_TRUSTED_PROXIES: commaList
    .refine(
      (ranges) => ranges.every(isIpRange),
      'must be comma-separated addresses or ranges, such as 10.0.0.0/8',
    )
    .default([]),
  WAYBILL_RATE_LIMIT: rate.default('none'),
  WAYBILL_ADDRESS_RATE_LIMIT: rate.default('50/1s'),
  WAYBILL_ROUTE_RATE_LIMITS: commaList
    .transform((entries) => entries.map((entry) => entry.split('=')))
    .refine(
      (pairs) =>
        pairs.every(([name = '', limit = '']) => listProcedures(appRouter).has(name) && isRate(limit)),
      'must be comma-separated procedures with their limits, such as exports.create=10/1h',
    )
    .transform((pairs) => Object.fromEntries(pairs) as Record<string, string>)
    .default({}),
  WAYBILL_POOL_SIZE: createIntegerSchema(1, 1000).default(16),
  WAYBILL_STATEMENT_TIMEOUT: createIntegerSchema(1, 600).default(30),
  WAYBILL_MAX_REQUESTS: createIntegerSchema(1, 100_000).default(1000),
  WAYBILL_CLIENT_TIMEOUT: createIntegerSchema(1, 3600).default(30),
  WAYBILL_LOG_LEVEL: z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`).default('info'),
  WAYBILL_WEBHOOK_ALLOW_PRIVATE: z.stringbool('must be true or false').default(false),
  ...carrierSettings,
  WAYBILL_DEV_CONSOLE_PORT: port.default(3001),
})

export const SETTING_NAMES = Object.keys(environment.shape)

export type Settings = z.output<typeof environment> & { WAYBILL_DATA_DIR: string }

/** An empty value counts as unset. A bad one is never repeated in the message, since it may hold a password. */
export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const { data, error } = environment.safeParse(
    Object.fromEntries(Object.entries(env).filter(([, value]) => value)),
  )
  if (error) {
    throw new SetupError(
      `${error.issues.map((issue) => `${issue.path.join()} ${issue.message}`).join('; ')}.`,
    )
  }
  if (data.WAYBILL_POOLER_URL && !data.DATABASE_URL) {
    throw new SetupError(
      'WAYBILL_POOLER_URL also needs DATABASE_URL, pointing at PostgreSQL itself or at a pool in session mode.',
    )
  }
  return { ...data, WAYBILL_DATA_DIR: path.resolve(data.WAYBILL_DATA_DIR ?? getDefaultDataDir(env)) }
}

function getDefaultDataDir(env: NodeJS.ProcessEnv): string {
  // Under root PostgreSQL runs as another user, who cannot enter root's home.
  if (process.getuid?.() === 0) return '/var/lib/waybill'
  if (process.platform === 'win32') return path.join(env.LOCALAPPDATA ?? os.homedir(), 'waybill')
  if (process.platform === 'darwin')
    return path.join(os.homedir(), 'Library', 'Application Support', 'waybill')
  return path.join(env.XDG_DATA_HOME || path.join(os.homedir(), '.local', 'share'), 'waybill')
}
