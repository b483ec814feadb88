import { Group, Slider, Stack, Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'

const STEP_MS = 25
const MAX_DELAY_MS = 400

export const DELAYS = Array.from({ length: MAX_DELAY_MS / STEP_MS + 1 }, (_, index) => index * STEP_MS)

/** Calls `onChange` only when the thumb is released, since each change starts a run. */
export function DelaySlider({
  value,
  onChange,
}: {
  value: number
  onChange: (ms: number) => void
}): ReactNode {
  const t = useTranslations('compare')
  const [dragValue, setDragValue] = useState<number>()
  const displayValue = dragValue ?? value
  return (
    <Stack gap={4} flex={1}>
      <Group justify="space-between" gap="xs" wrap="nowrap">
        <Text size="xs" c="dimmed">
          {t('delay')}
        </Text>
        <Text size="xs" fw={600}>
          {t('ms', { ms: displayValue })}
        </Text>
      </Group>
      <Slider
        size="sm"
        thumbSize={16}
        max={MAX_DELAY_MS}
        step={STEP_MS}
        label={null}
        thumbLabel={t('delay')}
        value={displayValue}
        onChange={setDragValue}
        onChangeEnd={(ms) => {
          onChange(ms)
          setDragValue(undefined)
        }}
      />
    </Stack>
  )
}
