export const LANGUAGES = ['en', 'zh-CN'] as const
export type Language = (typeof LANGUAGES)[number]

/** A message in every language. The type makes a missing translation a compile error. */
export type Phrase = Record<Language, string>

export function phrase(english: string, chinese: string): Phrase {
  return { en: english, 'zh-CN': chinese }
}

export function asLanguage(tag: string): Language {
  return LANGUAGES.find((language) => language === tag) ?? 'en'
}
