import { Code, Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { Failure } from '@/ui/failure.tsx'
import { Doorway } from './doorway.tsx'

export function LinkNeeded({ wrongToken = false }: { wrongToken?: boolean }): ReactNode {
  const t = useTranslations('setup')
  return (
    <Doorway title={t('linkNeeded')}>
      {wrongToken && <Failure>{t('wrongToken')}</Failure>}
      <Text>
        {t.rich('whereToFind', { code: (text) => <Code style={{ whiteSpace: 'nowrap' }}>{text}</Code> })}
      </Text>
      <Code block>{`${window.location.origin}/setup?token=…`}</Code>
    </Doorway>
  )
}
