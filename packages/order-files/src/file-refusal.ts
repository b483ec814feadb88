import type { Phrase } from './phrase.ts'

/** The file as a whole cannot be read, or could mean two things. Raised before anything is handed out. */
export class FileRefusal extends Error {
  override name = 'FileRefusal'

  constructor(
    readonly detail: Phrase,
    /** The option that settles it. Without one, the file itself has to change. */
    readonly option?: 'kind' | 'currency' | 'dateOrder' | 'decimalMark' | 'mapping',
  ) {
    super(detail.en)
  }
}
