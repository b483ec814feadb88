import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { buildServers } from './build.ts'
import { CANDIDATES } from './candidates.ts'
import { startServer } from './server-process.ts'
import { verifyResponses } from './verify-responses.ts'

beforeAll(() => buildServers(CANDIDATES))

it.each(CANDIDATES)('$name serves the workload and rejects invalid input', async (candidate) => {
  const server = await startServer(candidate)
  onTestFinished(() => server.stop())
  await expect(verifyResponses(server)).resolves.toBeUndefined()
})
