import type { Message } from '@waybill/i18n'

export type AmbiguousOption =
  'kind' | 'format' | 'sheet' | 'encoding' | 'currency' | 'dateOrder' | 'decimalMark' | 'mapping'

/** The whole file is unreadable or ambiguous. Thrown before any entry is returned. */
export class FileError extends Error {
  override name = 'FileError'
  /** Empty if the error occurred before a header was found. */
  columns: ColumnSample[] = []

  constructor(
    readonly detail: Message,
    /** The option that resolves the error. If there is none, the file itself must be fixed. */
    readonly option?: AmbiguousOption,
    /** Values from the file that help the user to choose the option's value. */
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
  /** The option value that this sample belongs to, if any: an encoding or a sheet name. */
  choice: string | null
}

export type ColumnSample = {
  header: string
  /** Null for a column that is not read. */
  field: string | null
  samples: string[]
}

export class FileTooLargeError extends FileError {}
