import { Alert, Button, Code, Group, Stack, Text } from '@mantine/core'
import { CircleHelp } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Task } from '@/api/trpc.ts'
import { CurrencyField } from '@/forms/fields.tsx'
import type { ImportDraft } from './upload.ts'

const QUESTIONS = ['currency', 'dateOrder', 'decimalMark', 'encoding', 'sheet', 'mapping', 'kind'] as const

type Option = (typeof QUESTIONS)[number]

export function questionOf({ error }: Task): Option | undefined {
  return QUESTIONS.find((option) => option === error?.option)
}

interface Props {
  task: Task
  option: Option
  onAnswer: (answer: Partial<ImportDraft>) => void
}

/** Asks what the file leaves open, with values from the file to go by. */
export function Question({ task, option, onAnswer }: Props): ReactNode {
  const t = useTranslations('imports')
  const samples = task.preview?.samples ?? []
  const values = samples.filter(({ choice }) => choice === null)
  const choices: Partial<Record<Option, [value: string, label: string][]>> = {
    dateOrder: (['DMY', 'MDY'] as const).map((value) => [value, t(`questions.${value}`)]),
    decimalMark: (['point', 'comma'] as const).map((value) => [value, t(`options.${value}`)]),
    encoding: samples.map(({ choice, text }) => [choice ?? '', `${text} (${choice})`]),
    sheet: samples.map(({ text }) => [text, text]),
    kind: [['orders', t('questions.asOrders')]],
  }
  // These have causes that a question alone would not explain.
  const explained = option === 'kind' || (option === 'encoding' && samples.length === 0)

  return (
    <Alert color="orange" icon={<CircleHelp size={16} />} title={t(`questions.${option}`)}>
      <Stack gap="xs">
        {explained && <Text>{task.error?.detail}</Text>}
        {option === 'mapping' && <Text>{t(`questions.mappingHint.${task.kind}`)}</Text>}
        {values.length > 0 && (
          <Group gap={6}>
            {t('questions.samples')}
            {values.map(({ text }, index) => (
              <Code key={index}>{text}</Code>
            ))}
          </Group>
        )}
        {option === 'currency' && (
          <CurrencyField
            aria-label={t('questions.currency')}
            w={150}
            onChange={(currency) => onAnswer({ currency })}
          />
        )}
        {choices[option] && (
          <Group gap="xs">
            {choices[option].map(([value, label]) => (
              <Button key={value} variant="default" onClick={() => onAnswer({ [option]: value })}>
                {label}
              </Button>
            ))}
          </Group>
        )}
      </Stack>
    </Alert>
  )
}

export function HistoryOffer({ count, onAccept }: { count: number; onAccept: () => void }): ReactNode {
  const t = useTranslations('imports.history')
  return (
    <Alert color="orange" icon={<CircleHelp size={16} />} title={t('title', { count })}>
      <Text mb="xs">{t('advice')}</Text>
      <Button variant="default" onClick={onAccept}>
        {t('accept')}
      </Button>
    </Alert>
  )
}
