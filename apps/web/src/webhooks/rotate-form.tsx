import { Radio, Stack } from '@mantine/core'
import { secretOverlap } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { z } from 'zod'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import { SecretReveal } from './secret-reveal.tsx'

const OVERLAPS = { day: '86400', week: '604800', none: '0' }

export function RotateForm({ id, close }: { id: string; close: () => void }): ReactNode {
  const t = useTranslations('webhooks')
  const api = useTRPCClient()
  const [secret, setSecret] = useState<string>()
  const { form, ...submission } = useApiForm({
    initialValues: { overlapSeconds: OVERLAPS.day },
    schema: z.object({ overlapSeconds: secretOverlap }),
    toInput: ({ overlapSeconds }) => ({ overlapSeconds: Number(overlapSeconds) }),
    send: (input, idempotency) => api.webhookEndpoints.rotateSecret.mutate({ id, ...input }, idempotency),
    onSuccess: (rotated) => setSecret(rotated.secret),
  })

  if (secret) return <SecretReveal secret={secret} close={close} />
  return (
    <DialogForm {...submission} submitLabel={t('rotate')} close={close}>
      <Radio.Group
        label={t('overlap')}
        description={t('overlapHint')}
        {...form.getInputProps('overlapSeconds')}
      >
        <Stack gap="xs" my="xs">
          {(['day', 'week', 'none'] as const).map((name) => (
            <Radio
              key={name}
              value={OVERLAPS[name]}
              data-autofocus={name === 'day' || undefined}
              label={t(`overlaps.${name}`)}
            />
          ))}
        </Stack>
      </Radio.Group>
    </DialogForm>
  )
}
