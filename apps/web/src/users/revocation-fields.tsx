import { Checkbox, type CheckboxGroupProps, Stack } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import type { Actor } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { QueryBoundary } from '@/ui/query-boundary.tsx'

type FieldProps = Omit<CheckboxGroupProps, 'children'>

/** Nothing is ticked at first: the shop may depend on a key, and revoking cannot be undone. */
export const NO_REVOCATION = { revokeClientIds: [] as string[], disableEndpointIds: [] as string[] }

interface Props {
  userId: string
  getInputProps: (field: keyof typeof NO_REVOCATION) => FieldProps
}

/** The keys and webhook endpoints through which a person could keep their access, each with an offer to end it. */
export function RevocationFields({ userId, getInputProps }: Props): ReactNode {
  const t = useTranslations('users.revocation')
  const trpc = useTRPC()
  const clients = useQuery(trpc.clients.listByUser.queryOptions({ userId }))
  const endpoints = useQuery(trpc.webhookEndpoints.listByUser.queryOptions({ userId }))

  function describeOrigin(createdBy: Actor | null, changedBy: Actor | null, change: string): string {
    if (createdBy?.id === userId) return t('created')
    return changedBy?.id === userId ? change : t('unknown')
  }

  return (
    <>
      <QueryBoundary query={clients}>
        {(rows) => (
          <Choices
            label={t('keys')}
            description={t('keysHint')}
            choices={rows.map(({ id, name, keyHint, createdBy, rotatedBy }) => ({
              id,
              label: name,
              description: `${keyHint}… · ${describeOrigin(createdBy, rotatedBy, t('rotated'))}`,
            }))}
            {...getInputProps('revokeClientIds')}
          />
        )}
      </QueryBoundary>
      <QueryBoundary query={endpoints}>
        {(rows) => (
          <Choices
            label={t('endpoints')}
            description={t('endpointsHint')}
            choices={rows.map(({ id, url, createdBy, urlChangedBy }) => ({
              id,
              label: url,
              description: describeOrigin(createdBy, urlChangedBy, t('urlChanged')),
            }))}
            {...getInputProps('disableEndpointIds')}
          />
        )}
      </QueryBoundary>
    </>
  )
}

function Choices({
  choices,
  ...field
}: FieldProps & { choices: { id: string; label: string; description: string }[] }): ReactNode {
  if (choices.length === 0) return null
  return (
    <Checkbox.Group {...field}>
      <Stack gap="xs" my={6} style={{ overflowWrap: 'anywhere' }}>
        {choices.map(({ id, label, description }) => (
          <Checkbox key={id} value={id} label={label} description={description} />
        ))}
      </Stack>
    </Checkbox.Group>
  )
}
