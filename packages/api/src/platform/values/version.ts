import { z } from 'zod'

export const version = z
  .int()
  .describe('Increases with every change.')
  .meta({ examples: [1] })

export const expectedVersion = z
  .int()
  .min(0)
  .optional()
  .describe('Proceed only if it still has this version. Over REST, `If-Match` sets this.')

/** Route metadata of a resource with a version: `ETag`, `Last-Modified` and, on a write, `If-Match`. */
export const versioned = { versionField: 'version', lastModified: 'updatedAt' } as const
