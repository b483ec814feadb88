import { Group, Slider, Stack, Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'

const STEP = 25
const MOST = 400

export const DELAYS = Array.from({ length: MOST / STEP + 1 }, (_, index) => index * STEP)

/** Reports a value when the thumb is let go, since each one starts a run. */
export function DelaySlider({
  value,
  onChange,
}: {
  value: number
  onChange: (ms: number) => void
}): ReactNode {
  const t = useTranslations('compare')
  const [held, hold] = useState<number>()
  const shown = held ?? value
  return (
    <Stack gap={4} flex={1}>
      <Group justify="space-between" gap="xs" wrap="nowrap">
        <Text size="xs" c="dimmed">
          {t('delay')}
        </Text>
        <Text size="xs" fw={600}>
          {t('ms', { ms: shown })}
        </Text>
      </Group>
      <Slider
        size="sm"
        thumbSize={16}
        max={MOST}
        step={STEP}
        label={null}
        thumbLabel={t('delay')}
        value={shown}
        onChange={hold}
        onChangeEnd={(ms) => {
          onChange(ms)
          hold(undefined)
        }}
      />
    </Stack>
  )
}
