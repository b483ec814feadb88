import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { createTempFolder } from '@waybill/testing/command'
import { expect, it } from 'vitest'

it.skipIf(process.platform === 'win32')(
  'gives npm arguments that survive a shell, in a folder with spaces',
  () => {
    const folder = createTempFolder()
    const root = path.join(folder, 'My Projects & more')
    fs.cpSync(new URL('workspace.mjs', import.meta.url), path.join(root, 'scripts/workspace.mjs'))
    fs.writeFileSync(path.join(root, 'package-lock.json'), '{}')
    fs.writeFileSync(path.join(folder, 'npm'), '#!/bin/sh\nprintf "%s\\n" "$@" > arguments\n', {
      mode: 0o755,
    })

    execFileSync(
      process.execPath,
      ['-e', "import('./scripts/workspace.mjs').then(({ install }) => install())"],
      {
        cwd: root,
        env: { PATH: folder },
        stdio: 'pipe',
      },
    )
    const args = fs.readFileSync(path.join(root, 'arguments'), 'utf8').trim().split('\n')
    // On Windows, Node joins them with spaces and quotes nothing.
    expect(args.filter((arg) => !/^[\w=.-]+$/.test(arg))).toEqual([])
    expect(path.resolve(root, args.find((arg) => arg.startsWith('--prefix=')).split('=')[1])).toBe(root)
  },
)
