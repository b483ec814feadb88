'use client'

import { Button, Card, Group, Stack, Text, Title } from '@mantine/core'
import { type Scenario, SCENARIOS } from '@waybill/scenarios'
import { Play } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { parseAsNumberLiteral, parseAsStringLiteral, useQueryStates } from 'nuqs'
import type { ReactNode } from 'react'
import { PageHeader } from '@/ui/page-header.tsx'
import { StatusBadge } from '@/ui/status-badge.tsx'
import classes from './compare.module.css'
import { DELAYS, DelaySlider } from './delay-slider.tsx'
import { SandboxError } from './sandbox-error.tsx'
import { ScenarioPicker } from './scenario-picker.tsx'
import { StyleGuidance } from './style-guidance.tsx'
import { StylePanels } from './style-panels.tsx'
import { useScenarioRuns } from './use-scenario-runs.ts'
import { Waterfall } from './waterfall.tsx'

const QUERY_PARAMS = {
  scenario: parseAsStringLiteral(SCENARIOS.map(({ name }) => name)).withDefault('screen'),
  delay: parseAsNumberLiteral(DELAYS).withDefault(100),
}

export function ComparePage(): ReactNode {
  const t = useTranslations('compare')
  const [{ scenario: name, delay }, setParams] = useQueryStates(QUERY_PARAMS)
  const scenario = SCENARIOS.find((each) => each.name === name) as Scenario
  const { runs, isRunning, error, runAgain } = useScenarioRuns(scenario, delay)

  return (
    <div className={classes.page}>
      <PageHeader
        title={t('title')}
        subtitle={t('subtitle')}
        badge={<StatusBadge tone="neutral">{t('sandbox')}</StatusBadge>}
      />
      <Stack gap="md">
        <ScenarioPicker value={name} onChange={(next) => void setParams({ scenario: next })} />
        <Card component="section" aria-label={t('waterfall')} aria-busy={isRunning} p={0}>
          <Group justify="space-between" gap="md" p="md">
            <Stack gap={2} flex="1 1 22rem">
              <Title order={2} fz="lg">
                {t(`scenarios.${name}.title`)}
              </Title>
              <Text c="dimmed">{t(`scenarios.${name}.task`)}</Text>
            </Stack>
            <Group gap="lg" wrap="nowrap" className={classes.controls}>
              <DelaySlider value={delay} onChange={(next) => void setParams({ delay: next })} />
              <Button leftSection={<Play size={14} />} onClick={runAgain} flex="none">
                {t('runAgain')}
              </Button>
            </Group>
          </Group>
          {error === undefined ? (
            <Waterfall scenario={scenario} runs={runs} />
          ) : (
            <SandboxError error={error} />
          )}
          <Text className={classes.takeaway}>{t(`scenarios.${name}.takeaway`)}</Text>
        </Card>
        <StylePanels key={name} scenario={scenario} runs={runs} />
        <StyleGuidance />
        <Text size="xs" c="dimmed">
          {t('method')}
        </Text>
      </Stack>
    </div>
  )
}
