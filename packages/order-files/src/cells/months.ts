const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl']

let monthByName: Map<string, number> | undefined

/** Returns 1 to 12 for a full or abbreviated month name. */
export function parseMonth(name: string): number | undefined {
  monthByName ??= indexMonths()
  return monthByName.get(name.toLowerCase())
}

function indexMonths(): Map<string, number> {
  // Windows and eBay abbreviate März as "Mrz", but `Intl` does not.
  const index = new Map([['mrz', 3]])
  for (const language of LANGUAGES) {
    for (const month of ['long', 'short'] as const) {
      const names = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' })
      for (let number = 1; number <= 12; number++) {
        index.set(
          names
            .format(Date.UTC(2000, number - 1))
            .toLowerCase()
            .replace('.', ''),
          number,
        )
      }
    }
  }
  return index
}
