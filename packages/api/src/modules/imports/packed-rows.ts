import type { Row } from '@waybill/order-files'

/**
 * An order's rows while its batch waits, in case they have to be reported. As cells they are a dozen objects a row,
 * which live long enough for the garbage collector to copy each of them twice.
 */
export class PackedRows {
  readonly length: number
  readonly #json: string

  constructor(rows: readonly Row[]) {
    this.length = rows.length
    this.#json = JSON.stringify(rows.map(({ number, cells }) => [number, cells]))
  }

  unpack(): Row[] {
    return (JSON.parse(this.#json) as [number, string[]][]).map(([number, cells]) => ({ number, cells }))
  }
}
