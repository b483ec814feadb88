import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { SetupError } from '../setup-error.ts'

// Windows translates the names of groups, but not their identifiers.
const ADMINISTRATORS = /\bS-1-5-32-544\b/
const HIGH_OR_SYSTEM_INTEGRITY = /\bS-1-16-(12288|16384)\b/

/** PostgreSQL refuses to run with an administrator's rights, and says so only in its log. */
export function refuseElevatedShell(): void {
  if (process.platform !== 'win32') return
  // By its full path, because Git Bash has another `whoami`.
  const whoami = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'whoami.exe')
  const { stdout } = spawnSync(whoami, ['/groups', '/fo', 'csv'], { encoding: 'utf8', windowsHide: true })
  // An administrator's ordinary shell lists the group too, but has medium integrity.
  if (ADMINISTRATORS.test(stdout) && HIGH_OR_SYSTEM_INTEGRITY.test(stdout)) {
    throw new SetupError(
      'PostgreSQL cannot run with administrator rights; start Waybill in a terminal that was not opened with "Run as administrator", or set DATABASE_URL.',
    )
  }
}
