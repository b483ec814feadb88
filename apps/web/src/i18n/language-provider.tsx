import 'dayjs/locale/zh-cn'
import { DatesProvider } from '@mantine/dates'
import type { Language } from '@waybill/api/schemas'
import { NextIntlClientProvider } from 'next-intl'
import { type ReactNode, useEffect, useSyncExternalStore } from 'react'
import { getLanguage, subscribeToLanguage } from './language.ts'
import { en } from './messages/en/index.ts'
import { zhCN } from './messages/zh-CN/index.ts'

declare module 'next-intl' {
  interface AppConfig {
    Locale: Language
    Messages: typeof en
  }
}

const MESSAGES: Record<Language, typeof en> = { en, 'zh-CN': zhCN }

export function LanguageProvider({ children }: { children: ReactNode }): ReactNode {
  const language = useSyncExternalStore(subscribeToLanguage, getLanguage)
  useEffect(() => {
    document.documentElement.lang = language
  }, [language])

  return (
    <NextIntlClientProvider
      locale={language}
      messages={MESSAGES[language]}
      timeZone={Intl.DateTimeFormat().resolvedOptions().timeZone}
    >
      <DatesProvider settings={{ locale: language.toLowerCase() }}>{children}</DatesProvider>
    </NextIntlClientProvider>
  )
}
