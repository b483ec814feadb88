import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { buildServers } from './build.ts'
import { CONTENDERS } from './contenders.ts'
import { checkAnswers } from './same-answers.ts'
import { startServer } from './server-process.ts'

beforeAll(() => buildServers(CONTENDERS))

it.each(CONTENDERS)('$name serves the workload and refuses invalid input', async (contender) => {
  const server = await startServer(contender)
  onTestFinished(() => server.stop())
  await expect(checkAnswers(server)).resolves.toBeUndefined()
})
