import { spawnSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { SetupError } from '../setup-error.ts'
import { findInstalled, findPackaged, listSearchFolders, type User } from './binaries.ts'
import { refuseElevatedShell } from './elevation.ts'

/** A PostgreSQL data folder and what it takes to run it. */
export interface Cluster {
  bin: string
  data: string
  passwordFile: string
  /** The file in which a running supervisor publishes its ports. */
  addressFile: string
  runAs: User
}

/** PostgreSQL refuses to run as root. */
const NOBODY = { uid: 65534, gid: 65534 }

export function getAddressPath(dataDir: string): string {
  return path.join(dataDir, 'postgres.json')
}

export function getPasswordPath(dataDir: string): string {
  return path.join(dataDir, 'postgres', 'password')
}

export function buildUrl(passwordFile: string, port: number): string {
  return `postgresql://waybill:${fs.readFileSync(passwordFile, 'utf8')}@127.0.0.1:${port}/postgres`
}

/** Creates the cluster on first use. The caller holds the data folder's lock. */
export async function prepareCluster(dataDir: string): Promise<Cluster> {
  refuseElevatedShell()
  const home = path.join(dataDir, 'postgres')
  const isRoot = process.getuid?.() === 0
  const runAs = isRoot ? NOBODY : {}
  fs.mkdirSync(home, { recursive: true, mode: 0o700 })
  if (isRoot) grantToNobody(dataDir, home)

  const cluster: Cluster = {
    bin:
      findInstalled(listSearchFolders(), runAs) ??
      path.join(await preparePackagedBinaries(home, isRoot), 'bin'),
    data: path.join(home, 'data'),
    passwordFile: getPasswordPath(dataDir),
    addressFile: getAddressPath(dataDir),
    runAs,
  }
  if (!fs.existsSync(cluster.data)) initializeCluster(cluster)
  return cluster
}

function canNobodyAccess(test: '-w' | '-x', file: string): boolean {
  return spawnSync('/bin/sh', ['-c', `test ${test} "$0"`, file], { ...NOBODY, cwd: '/' }).status === 0
}

function grantToNobody(dataDir: string, home: string): void {
  // Lets other users traverse the data folder to reach PostgreSQL's, without being able to read its files.
  fs.chmodSync(dataDir, fs.statSync(dataDir).mode | 0o011)
  fs.chownSync(home, NOBODY.uid, NOBODY.gid)
  if (!canNobodyAccess('-w', home)) {
    throw new SetupError(
      `PostgreSQL cannot run as root, and no other user can reach ${dataDir}; set WAYBILL_DATA_DIR to a folder such as /var/lib/waybill.`,
    )
  }
}

/** Copies the programs when Waybill is installed inside a folder that only root may enter. */
async function preparePackagedBinaries(home: string, isRoot: boolean): Promise<string> {
  const binaries = await findPackaged()
  if (!isRoot || canNobodyAccess('-x', path.join(binaries, 'bin', 'postgres'))) return binaries
  const copy = path.join(home, 'binaries')
  fs.rmSync(copy, { recursive: true, force: true })
  fs.cpSync(binaries, copy, { recursive: true, verbatimSymlinks: true })
  return copy
}

/** Works in a temporary folder, so that an interrupted first start leaves no partial cluster. */
function initializeCluster({ bin, data, passwordFile, runAs }: Cluster): void {
  fs.writeFileSync(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600 })
  if (runAs.uid !== undefined) fs.chownSync(passwordFile, NOBODY.uid, NOBODY.gid)

  const unfinished = `${data}.unfinished`
  fs.rmSync(unfinished, { recursive: true, force: true })
  const options = [
    `--pgdata=${unfinished}`,
    '--username=waybill',
    `--pwfile=${passwordFile}`,
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    // The built-in locale sorts the same on every machine, so a data folder can be moved.
    '--locale=C',
    '--locale-provider=builtin',
    '--builtin-locale=C.UTF-8',
  ]
  const { status, error, stderr } = spawnSync(path.join(bin, 'initdb'), options, {
    ...runAs,
    cwd: path.dirname(data),
    encoding: 'utf8',
  })
  if (status !== 0) {
    const reason = error?.message ?? stderr.trim().split('\n')[0]
    throw new SetupError(`PostgreSQL could not create its data folder: ${reason}.`)
  }
  fs.renameSync(unfinished, data)
}
