// After a power cut or a container's restart, postmaster.pid remains, and its number may be another process's by now.
// PostgreSQL then takes that process for a running server, and refuses to start.
import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import path from 'node:path'

/** Above the highest process ID of every system. */
const NO_PROCESS = 2 ** 31 - 1

/**
 * Replaces only the number. The rest of the file lets PostgreSQL find backends that outlived their server, and it must
 * still refuse to start beside those.
 */
export async function clearStalePid(data: string): Promise<void> {
  // There, PostgreSQL looks for a pipe that only its own processes have.
  if (process.platform === 'win32') return
  const file = path.join(data, 'postmaster.pid')
  const [pid = '', ...rest] = (await fs.promises.readFile(file, 'utf8').catch(() => '')).split('\n')
  const command = Number(pid) > 0 ? readCommandLine(pid) : undefined
  if (command === undefined) return

  const isPostgres = /(^|\/)(postgres|postmaster)( |$)/.test(command)
  // A server that was started by hand may name the folder in another way, but it listens on the file's port.
  if (isPostgres && (command.includes(data) || (await isListening(Number(rest[2]))))) return
  fs.writeFileSync(file, [NO_PROCESS, ...rest].join('\n'))
}

/** Undefined when there is no such process, or no way to know. */
function readCommandLine(pid: string): string | undefined {
  try {
    return fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ')
  } catch {
    const { status, stdout } = spawnSync('ps', ['-ww', '-o', 'args=', '-p', pid], { encoding: 'utf8' })
    return status === 0 ? stdout.trim() : undefined
  }
}

async function isListening(port: number): Promise<boolean> {
  if (!(port > 0)) return false
  const socket = net.connect(port, '127.0.0.1')
  try {
    await once(socket, 'connect')
    return true
  } catch {
    return false
  } finally {
    socket.destroy()
  }
}
