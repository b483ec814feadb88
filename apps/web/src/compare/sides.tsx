import { Card, SegmentedControl, Text, Title } from '@mantine/core'
import { type Run, type Scenario, type Style, styleOf, STYLES, type Variant } from '@waybill/scenarios'
import { sourcesOf } from '@waybill/scenarios/sources'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import classes from './compare.module.css'
import { ExchangeRecord } from './exchange-record.tsx'
import { Fold } from './fold.tsx'
import { Source } from './source.tsx'
import { STYLE_NAMES, StyleName } from './style-name.tsx'

interface Props {
  scenario: Scenario
  runs: Run[]
}

export function Sides(props: Props): ReactNode {
  return (
    <div className={classes.sides}>
      {STYLES.map((style) => (
        <Side key={style} style={style} {...props} />
      ))}
    </div>
  )
}

function Side({ scenario, runs, style }: Props & { style: Style }): ReactNode {
  const t = useTranslations('compare')
  const variants = scenario.variants.filter((each) => styleOf(each) === style)
  const [chosen, choose] = useState<string>()
  const variant = variants.find(({ name }) => name === chosen) ?? variants[0]

  return (
    <Card
      component="section"
      aria-label={STYLE_NAMES[style]}
      p={0}
      className={classes.side}
      data-style={style}
    >
      <div className={classes.sideHead}>
        <Title order={2}>
          <StyleName style={style} />
        </Title>
        {variants.length > 1 && (
          <SegmentedControl
            size="xs"
            aria-label={t('variant')}
            value={variant?.name}
            onChange={choose}
            data={variants.map(({ name }) => ({ value: name, label: t(`variants.${name}`) }))}
          />
        )}
      </div>
      <Text px="sm" pb="sm">
        {t(`scenarios.${scenario.name}.${style}`)}
      </Text>
      {variant && (
        <Attempt
          key={variant.name}
          scenario={scenario}
          variant={variant}
          run={runs.find((run) => run.variant === variant)}
        />
      )}
    </Card>
  )
}

function Attempt({
  scenario,
  variant,
  run,
}: {
  scenario: Scenario
  variant: Variant
  run: Run | undefined
}): ReactNode {
  const t = useTranslations('compare')
  const { caller, client } = sourcesOf(scenario, variant)
  return (
    <>
      <Source label={t('code')} language="typescript">
        {caller}
      </Source>
      <div>
        <Fold summary={t('client')}>
          <Source label={t('client')} language="typescript">
            {client}
          </Source>
        </Fold>
        {run?.result !== undefined && (
          <Fold summary={t('result')}>
            <Source label={t('result')} language="json">
              {JSON.stringify(run.result, null, 2)}
            </Source>
          </Fold>
        )}
        {run && (
          <>
            <h3 className={classes.caption}>{t('requests')}</h3>
            <ol aria-label={t('requests')} className={classes.requests}>
              {run.exchanges.map((exchange, index) => (
                <li key={index}>
                  <ExchangeRecord exchange={exchange} />
                </li>
              ))}
            </ol>
          </>
        )}
      </div>
    </>
  )
}
