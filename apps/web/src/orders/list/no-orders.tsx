import { Button, Stack, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { Inbox } from 'lucide-react'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { NewKeyButton } from '@/api-keys/new-key.tsx'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { useButtonMutation } from '@/api/use-button-mutation.ts'
import { useCan } from '@/session/caller.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Snippet } from '@/ui/snippet.tsx'

export function NoOrders(): ReactNode {
  const t = useTranslations('orders.empty')
  const can = useCan()
  const api = useTRPCClient()
  const { data: samplesAvailable } = useQuery(useTRPC().samples.available.queryOptions())
  const loadSamples = useButtonMutation(() => api.samples.load.mutate(), t('loaded'))
  const showSamples = samplesAvailable && can('owner')

  if (!can('orders:write'))
    return <EmptyState icon={Inbox} title={t('title')} description={t('viewerDescription')} />
  return (
    <>
      <EmptyState
        icon={Inbox}
        title={t('title')}
        description={t(showSamples ? 'samplesDescription' : 'description')}
      >
        {showSamples && <Button {...loadSamples}>{t('loadSamples')}</Button>}
        <Button component={Link} href="/imports" variant="default">
          {t('import')}
        </Button>
      </EmptyState>
      <Stack gap="xs" w="100%" maw={460} mx="auto" px="md" pb={44}>
        <Text c="dimmed" ta="center">
          {t('tryApi')}
        </Text>
        <Snippet label={t('curl')}>{`curl ${window.location.origin}/api/v1`}</Snippet>
        {can('owner') && <NewKeyButton variant="subtle" mx="auto" />}
      </Stack>
    </>
  )
}
