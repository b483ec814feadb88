// Which tests to run after a change. Going by imports would give nearly all of them, since most tests start the
// whole server. So a change runs the tests that lie beside it, and `npm test` runs the rest.
import fs from 'node:fs'
import path from 'node:path'

/** A module or transport of the API, or else a folder directly below a workspace's src. */
const AREA = /^(.*?\/src)((?:\/(?:modules|transports))?\/[^/]+(?=\/))?/

const TEST_FILE = /\.test\.tsx?$/

/** `file` is relative to `root`, with forward slashes. The results are absolute. */
export function findRelatedTests(root, file) {
  if (TEST_FILE.test(file)) return fs.existsSync(path.join(root, file)) ? [path.join(root, file)] : []
  const [area, source] = AREA.exec(file) ?? []
  if (!area || file.includes('/generated/')) return []
  const inArea = listTests(path.join(root, area))
  return inArea.length > 0 ? inArea : listTests(path.join(root, source))
}

function listTests(folder) {
  if (!fs.existsSync(folder)) return []
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => TEST_FILE.test(name))
    .map((name) => path.join(folder, name))
}
