'use client'

import { MantineProvider } from '@mantine/core'
import { useMounted } from '@mantine/hooks'
import { NuqsAdapter } from 'nuqs/adapters/next/app'
import type { ReactNode } from 'react'
import { ApiProvider } from '@/api/api-provider.tsx'
import { LanguageProvider } from '@/i18n/language-provider.tsx'
import { resolveColorVariables, theme } from '@/theme/theme.ts'
import { Toasts } from '@/ui/toasts.tsx'

export function Providers({ children }: { children: ReactNode }): ReactNode {
  // Only the browser knows the language, the time zone and the data, so the server renders no page.
  const mounted = useMounted()
  return (
    <MantineProvider theme={theme} cssVariablesResolver={resolveColorVariables} defaultColorScheme="auto">
      {mounted && (
        <LanguageProvider>
          <NuqsAdapter>
            <ApiProvider>{children}</ApiProvider>
          </NuqsAdapter>
          <Toasts />
        </LanguageProvider>
      )}
    </MantineProvider>
  )
}
