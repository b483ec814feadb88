import 'dayjs/locale/zh-cn'
import { type MantineThemeOverride, MantineThemeProvider } from '@mantine/core'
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

/** Mantine translates the names of months, but keeps the English order. */
const CALENDAR_THEMES: Record<Language, MantineThemeOverride> = {
  en: {},
  'zh-CN': {
    components: { Calendar: { defaultProps: { monthLabelFormat: 'YYYY年M月', yearLabelFormat: 'YYYY年' } } },
  },
}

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
      <DatesProvider settings={{ locale: language.toLowerCase() }}>
        <MantineThemeProvider theme={CALENDAR_THEMES[language]}>{children}</MantineThemeProvider>
      </DatesProvider>
    </NextIntlClientProvider>
  )
}
