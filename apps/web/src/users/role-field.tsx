import { Radio, type RadioGroupProps, Stack } from '@mantine/core'
import { ROLES } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'

export function RoleField(props: Omit<RadioGroupProps, 'children'>): ReactNode {
  const t = useTranslations()
  return (
    <Radio.Group label={t('users.role')} {...props}>
      <Stack gap="xs" my={6}>
        {ROLES.map((role) => (
          <Radio
            key={role}
            value={role}
            data-autofocus={role === props.value || undefined}
            label={t(`account.roles.${role}`)}
            description={t(`users.roleDescriptions.${role}`)}
          />
        ))}
      </Stack>
    </Radio.Group>
  )
}
