import type { Message } from '@waybill/i18n'

export type UnclearOption =
  'kind' | 'format' | 'sheet' | 'encoding' | 'currency' | 'dateOrder' | 'decimalMark' | 'mapping'

/** The file as a whole cannot be read, or could mean two things. Raised before anything is handed out. */
export class FileError extends Error {
  override name = 'FileError'
  /** Empty when the refusal came before a header was found. */
  columns: ColumnSample[] = []

  constructor(
    readonly detail: Message,
    /** The option that settles it. Without one, the file itself has to change. */
    readonly option?: UnclearOption,
    /** Values from the file that help a person to choose. */
    readonly samples: Sample[] = [],
  ) {
    super(detail.en)
  }

  about(columns: ColumnSample[]): this {
    this.columns = columns
    return this
  }
}

export type Sample = {
  text: string
  /** The option's value, where the text depends on it: a word in one encoding, the name of a sheet. */
  choice: string | null
}

export type ColumnSample = {
  header: string
  /** Null for a column that is not read. */
  field: string | null
  samples: string[]
}

export class FileTooLargeError extends FileError {}
