import type { Sample } from '../errors.ts'

const MOST_SAMPLES = 3

/** The first values of a column that could be read in two ways. */
export class Doubts {
  first: { text: string; row: number } | undefined
  readonly samples: Sample[] = []

  add(text: string, row: number): void {
    this.first ??= { text, row }
    if (this.samples.length < MOST_SAMPLES && !this.samples.some((sample) => sample.text === text)) {
      this.samples.push({ text, choice: null })
    }
  }
}
