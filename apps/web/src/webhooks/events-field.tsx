import { Checkbox, Input, SimpleGrid, Stack } from '@mantine/core'
import { EVENT_FAMILIES, type Subscription, WEBHOOK_EVENTS } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'

interface Props {
  value: Subscription[]
  onChange: (value: Subscription[]) => void
  error: ReactNode
}

/** Checking a wildcard shows the events that it covers as checked, and removes them from the value. */
export function EventsField({ value, onChange, error }: Props): ReactNode {
  const t = useTranslations('webhooks')

  function renderCheckbox(name: Subscription, label: string = name): ReactNode {
    const covered = value.some((each) => covers(each, name))
    const others = value.filter((each) => each !== name && !covers(name, each))
    return (
      <Checkbox
        key={name}
        label={label}
        fw={name.endsWith('*') ? 600 : undefined}
        checked={covered || value.includes(name)}
        disabled={covered}
        onChange={({ currentTarget }) => onChange(currentTarget.checked ? [...others, name] : others)}
      />
    )
  }

  return (
    <Input.Wrapper
      role="group"
      aria-label={t('events')}
      label={t('events')}
      labelElement="div"
      error={error}
      data-path="events"
      tabIndex={-1}
    >
      <Stack gap="sm" my={6}>
        {renderCheckbox('*', t('allEvents'))}
        {EVENT_FAMILIES.map((family) => (
          <Stack key={family} gap={6}>
            {renderCheckbox(`${family}.*`, t(`families.${family}`))}
            <SimpleGrid cols={{ base: 2, xs: 3 }} spacing={6} pl={{ xs: 28 }}>
              {WEBHOOK_EVENTS.filter((type) => covers(`${family}.*`, type)).map((type) =>
                renderCheckbox(type),
              )}
            </SimpleGrid>
          </Stack>
        ))}
      </Stack>
    </Input.Wrapper>
  )
}

function covers(wildcard: Subscription, name: Subscription): boolean {
  return wildcard !== name && wildcard.endsWith('*') && name.startsWith(wildcard.slice(0, -1))
}
