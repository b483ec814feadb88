import { randomUUID } from 'node:crypto'
import { appRouter, CLI_CALLER } from '@waybill/api'
import { type Installation, openInstallation } from '../installation.ts'
import { readSettings } from '../settings.ts'

export type Api = ReturnType<typeof appRouter.createCaller>

/** Commands call the router directly against the database, so no server has to be running. */
export async function withApi<Result>(
  work: (api: Api, installation: Installation) => Promise<Result>,
): Promise<Result> {
  const installation = await openInstallation(readSettings(process.env))
  const { database, secret } = installation
  const context = { database, secret, caller: CLI_CALLER, requestId: randomUUID(), responseHeaders: {} }
  try {
    return await work(appRouter.createCaller({ ...context, language: 'en' }), installation)
  } finally {
    await installation.close()
  }
}
