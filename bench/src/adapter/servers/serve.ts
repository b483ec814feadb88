import { once } from 'node:events'
import type { Server } from 'node:http'
import { Session } from 'node:inspector/promises'
import type { AddressInfo } from 'node:net'

export type Command = 'cpu' | 'start-profile' | 'stop-profile'

/** The runner passes the number of other routes as the only argument. */
export const otherRouteCount = Number(process.argv[2])

const inspector = new Session()

async function runCommand(command: Command): Promise<unknown> {
  switch (command) {
    case 'cpu': {
      const { user, system } = process.cpuUsage()
      return user + system
    }
    case 'start-profile':
      inspector.connect()
      await inspector.post('Profiler.enable')
      await inspector.post('Profiler.setSamplingInterval', { interval: 250 })
      return inspector.post('Profiler.start')
    case 'stop-profile': {
      const { profile } = await inspector.post('Profiler.stop')
      inspector.disconnect()
      return profile
    }
  }
}

/** Listens on a free loopback port, handles the runner's commands, and exits when the runner does. */
export async function serve(server: Server): Promise<void> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  process.on('disconnect', () => process.exit())
  process.on('message', (command: Command) => void runCommand(command).then((reply) => process.send?.(reply)))
  process.send?.((server.address() as AddressInfo).port)
}
