import { fileURLToPath } from 'node:url'

// src/ and the bundle's dist/ lie equally deep, in the checkout and in the installed package.
const fromRoot = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url))

export const MIGRATIONS = fromRoot('prisma/migrations')
export const CONSOLE = fromRoot('apps/web')
export const MANIFEST = fromRoot('package.json')
/** Where the build puts the API reference's viewer. */
export const DOCS_ASSETS = fromRoot('apps/server/dist/docs')
