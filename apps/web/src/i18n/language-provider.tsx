import 'dayjs/locale/zh-cn'
import { type MantineThemeOverride, MantineThemeProvider } from '@mantine/core'
import { DatesProvider } from '@mantine/dates'
import type { Language } from '@waybill/api/schemas'
import { NextIntlClientProvider } from 'next-intl'
import { type ReactNode, useEffect, useMemo, useSyncExternalStore } from 'react'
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

/** The labels that Mantine leaves out or has in English, and the order of a date's parts, which it does not translate. */
function createLanguageTheme(language: Language): MantineThemeOverride {
  const { controls } = MESSAGES[language]
  const dayFormat = new Intl.DateTimeFormat(language, { dateStyle: 'long', timeZone: 'UTC' })
  const calendar = {
    nextLabel: controls.next,
    previousLabel: controls.previous,
    ...(language === 'zh-CN' && {
      monthLabelFormat: 'YYYY年M月',
      yearLabelFormat: 'YYYY年',
      getDayAriaLabel: (day: string) => dayFormat.format(new Date(day)),
    }),
  }
  const password = { visibilityToggleButtonProps: { 'aria-label': controls.showPassword, tabIndex: -1 } }
  return { components: { Calendar: { defaultProps: calendar }, PasswordInput: { defaultProps: password } } }
}

export function LanguageProvider({ children }: { children: ReactNode }): ReactNode {
  const language = useSyncExternalStore(subscribeToLanguage, getLanguage)
  const theme = useMemo(() => createLanguageTheme(language), [language])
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
        <MantineThemeProvider theme={theme}>{children}</MantineThemeProvider>
      </DatesProvider>
    </NextIntlClientProvider>
  )
}
