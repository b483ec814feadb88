export interface RangedFileInit {
  name: string
  /** The media type. */
  type: string
  /** In bytes. */
  size: number
  /** The bytes from `start` up to, but not including, `end`, as in `Blob.slice`. Not called for HEAD or a 304. */
  read: (start: number, end: number) => AsyncIterable<Uint8Array>
  /** Any text that changes when the content does. It becomes the `ETag`, which lets a download resume safely. */
  version?: string
  lastModified?: Date
  /** Ask a browser to show the file, not to save it. */
  inline?: boolean
}

const BRAND = Symbol.for('@waybill/trpc-rest/RangedFile')

/**
 * A download that is read on demand and only for the requested range, for example from a database or object store.
 * Declare it with `.output(z.instanceof(RangedFile))`.
 */
export class RangedFile {
  readonly name: string
  readonly type: string
  readonly size: number
  readonly read: RangedFileInit['read']
  readonly version: string | undefined
  readonly lastModified: Date | undefined
  readonly inline: boolean

  constructor(init: RangedFileInit) {
    this.name = init.name
    this.type = init.type
    this.size = init.size
    this.read = init.read
    this.version = init.version
    this.lastModified = init.lastModified
    this.inline = init.inline ?? false
  }

  get [BRAND](): true {
    return true
  }

  /**
   * Checks a brand, because a process may load this module twice: through `import` and `require`, or in two bundles.
   */
  static [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && BRAND in value
  }
}
