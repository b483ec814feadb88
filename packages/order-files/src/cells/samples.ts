import type { Sample } from '../errors.ts'

const MAX_SAMPLES = 3

/** Collects the first few distinct values of a column, to show in an error. */
export class SampleCollector {
  first: { text: string; row: number } | undefined
  readonly samples: Sample[] = []

  add(text: string, row: number): void {
    this.first ??= { text, row }
    if (this.samples.length < MAX_SAMPLES && !this.samples.some((sample) => sample.text === text)) {
      this.samples.push({ text, choice: null })
    }
  }
}
