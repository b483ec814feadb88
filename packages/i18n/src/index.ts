export const LANGUAGES = ['en', 'zh-CN'] as const

export type Language = (typeof LANGUAGES)[number]

/** A text in every language. It is translated last, when the reader's language is known. */
export type Message = Record<Language, string>

/** Translations stand beside the code that uses them, so a missing one is a compile error. */
export function msg(english: string, chinese: string): Message {
  return { en: english, 'zh-CN': chinese }
}

/** English for a language that Waybill does not have. */
export function toLanguage(tag: string): Language {
  return LANGUAGES.find((language) => language === tag) ?? 'en'
}

export function translate(message: Message, languageTag: string): string {
  return message[toLanguage(languageTag)]
}
