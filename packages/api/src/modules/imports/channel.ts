import type { FileContext } from './outcome.ts'

/** The channel that an import gives an order, for which its file names `inFile`. */
export function chooseChannel(
  { options, channel }: Pick<FileContext, 'options' | 'channel'>,
  inFile: string | null,
): string {
  return options.channel ?? inFile ?? channel ?? 'IMPORT'
}
