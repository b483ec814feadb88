import { type Language, LANGUAGES } from '@waybill/api/schemas'

const STORAGE_KEY = 'waybill-language'

/** Each in its own language, so that it can be found from any other. */
export const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', 'zh-CN': '简体中文' }

export function getLanguage(): Language {
  const stored = localStorage.getItem(STORAGE_KEY)
  return LANGUAGES.find((each) => each === stored) ?? (navigator.language.startsWith('zh') ? 'zh-CN' : 'en')
}

export function setLanguage(language: Language): void {
  localStorage.setItem(STORAGE_KEY, language)
  // The browser fires this event only in other tabs.
  window.dispatchEvent(new StorageEvent('storage', { key: STORAGE_KEY }))
}

export function subscribeToLanguage(onChange: () => void): () => void {
  window.addEventListener('storage', onChange)
  return () => window.removeEventListener('storage', onChange)
}
