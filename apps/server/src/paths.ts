import { fileURLToPath } from 'node:url'

// src/ and the bundle's dist/ are at the same depth, in the checkout and in the installed package.
const resolveFromRoot = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url))

export const MIGRATIONS = resolveFromRoot('prisma/migrations')
export const CONSOLE = resolveFromRoot('apps/web')
export const MANIFEST = resolveFromRoot('package.json')
/** Where the build puts the API reference's viewer. */
export const DOCS_ASSETS = resolveFromRoot('apps/server/dist/docs')
