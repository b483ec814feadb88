import { Alert, Button, Stack, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Inputs, type Outputs, useTRPC } from '@/api/trpc.ts'
import { SecretSnippet } from '@/forms/secret-snippet.tsx'
import { Snippet } from '@/ui/snippet.tsx'
import { formatCurlCommand } from './curl.ts'

/** Shows the key once, with sample requests that its settings allow. A curl command cannot sign a request. */
export function KeyReveal({
  client,
  close,
}: {
  client: Outputs['clients']['create']
  close: () => void
}): ReactNode {
  const t = useTranslations('apiKeys')
  const { key, signingSecret, scopes, channel, requireSignature } = client
  const hasScope = (scope: (typeof scopes)[number]): boolean => scopes.includes(scope) || scopes.includes('*')
  const { data: stock } = useQuery(useTRPC().stock.list.queryOptions({ sort: 'skuId', size: 100 }))
  const skuId = stock?.data.find(({ available }) => available > 0)?.skuId
  const baseUrl = `${window.location.origin}/api/v1`

  const snippets = {
    key,
    signingSecret,
    clientId: client.id,
    tryIt:
      !requireSignature &&
      formatCurlCommand({ key, url: hasScope('orders:read') ? `${baseUrl}/orders?size=1` : `${baseUrl}/me` }),
    placeOrder:
      !requireSignature &&
      hasScope('orders:write') &&
      skuId &&
      formatCurlCommand({ key, url: `${baseUrl}/orders`, body: buildSampleOrder(skuId, channel ?? 'API') }),
  }

  return (
    <Stack gap="sm">
      <Alert color="orange">{t('shownOnce')}</Alert>
      {(['key', 'signingSecret', 'clientId', 'tryIt', 'placeOrder'] as const).map(
        (name) =>
          snippets[name] && (
            <Stack key={name} gap={4}>
              <Text fw={500}>{t(name)}</Text>
              {name === 'key' || (name === 'signingSecret' && requireSignature) ? (
                <SecretSnippet label={t(name)} autoFocus={name === 'key'}>
                  {snippets[name]}
                </SecretSnippet>
              ) : (
                <Snippet label={t(name)}>{snippets[name]}</Snippet>
              )}
            </Stack>
          ),
      )}
      <Button ml="auto" onClick={close}>
        {t('done')}
      </Button>
    </Stack>
  )
}

function buildSampleOrder(skuId: string, channel: string): Inputs['orders']['create'] {
  return {
    channel,
    items: [{ skuId, quantity: 1, unitPrice: '9.99' }],
    shippingAddress: { name: 'Sample Buyer', address1: '1 Sample St', city: 'Los Angeles', country: 'US' },
  }
}
