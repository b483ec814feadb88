import { Alert, Button, Code, Group, Stack, Text } from '@mantine/core'
import { CircleHelp } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Task } from '@/api/trpc.ts'
import { CurrencyField } from '@/forms/fields.tsx'
import type { ImportDraft } from './upload.ts'

const PROMPTED_OPTIONS = [
  'currency',
  'dateOrder',
  'decimalMark',
  'encoding',
  'sheet',
  'mapping',
  'kind',
] as const

type Option = (typeof PROMPTED_OPTIONS)[number]

export function getAmbiguousOption({ error }: Task): Option | undefined {
  return PROMPTED_OPTIONS.find((option) => option === error?.option)
}

interface Props {
  task: Task
  option: Option
  onSelect: (values: Partial<ImportDraft>) => void
}

/** Asks the user to resolve an ambiguous option, showing sample values from the file. */
export function OptionPrompt({ task, option, onSelect }: Props): ReactNode {
  const t = useTranslations('imports')
  const samples = task.preview?.samples ?? []
  const values = samples.filter(({ choice }) => choice === null)
  const choices: Partial<Record<Option, [value: string, label: string][]>> = {
    dateOrder: (['DMY', 'MDY'] as const).map((value) => [value, t(`prompts.${value}`)]),
    decimalMark: (['point', 'comma'] as const).map((value) => [value, t(`options.${value}`)]),
    encoding: samples.map(({ choice, text }) => [choice ?? '', `${text} (${choice})`]),
    sheet: samples.map(({ text }) => [text, text]),
    kind: [['orders', t('prompts.asOrders')]],
  }
  // These have causes that a question alone would not explain.
  const showDetail = option === 'kind' || (option === 'encoding' && samples.length === 0)

  return (
    <Alert color="orange" icon={<CircleHelp size={16} />} title={t(`prompts.${option}`)}>
      <Stack gap="xs">
        {showDetail && <Text>{task.error?.detail}</Text>}
        {option === 'mapping' && <Text>{t(`prompts.mappingHint.${task.kind}`)}</Text>}
        {values.length > 0 && (
          <Group gap={6}>
            {t('prompts.samples')}
            {values.map(({ text }, index) => (
              <Code key={index}>{text}</Code>
            ))}
          </Group>
        )}
        {option === 'currency' && (
          <CurrencyField
            aria-label={t('prompts.currency')}
            w={150}
            onChange={(currency) => onSelect({ currency })}
          />
        )}
        {choices[option] && (
          <Group gap="xs">
            {choices[option].map(([value, label]) => (
              <Button key={value} variant="default" onClick={() => onSelect({ [option]: value })}>
                {label}
              </Button>
            ))}
          </Group>
        )}
      </Stack>
    </Alert>
  )
}

export function HistoricalOrdersPrompt({
  count,
  onAccept,
}: {
  count: number
  onAccept: () => void
}): ReactNode {
  const t = useTranslations('imports.historicalOrders')
  return (
    <Alert color="orange" icon={<CircleHelp size={16} />} title={t('title', { count })}>
      <Text mb="xs">{t('description')}</Text>
      <Button variant="default" onClick={onAccept}>
        {t('accept')}
      </Button>
    </Alert>
  )
}
