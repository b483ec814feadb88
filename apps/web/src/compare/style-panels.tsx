import { Card, SegmentedControl, Text, Title } from '@mantine/core'
import { type Run, type Scenario, type Style, getStyle, STYLES, type Variant } from '@waybill/scenarios'
import { getSources } from '@waybill/scenarios/sources'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { CodeBlock } from './code-block.tsx'
import classes from './compare.module.css'
import { ExchangeDetails } from './exchange-details.tsx'
import { LazyCollapsible } from './lazy-collapsible.tsx'
import { STYLE_NAMES, StyleName } from './style-name.tsx'

interface Props {
  scenario: Scenario
  runs: Run[]
}

export function StylePanels(props: Props): ReactNode {
  return (
    <div className={classes.panels}>
      {STYLES.map((style) => (
        <StylePanel key={style} style={style} {...props} />
      ))}
    </div>
  )
}

function StylePanel({ scenario, runs, style }: Props & { style: Style }): ReactNode {
  const t = useTranslations('compare')
  const variants = scenario.variants.filter((each) => getStyle(each) === style)
  const [selectedName, setSelectedName] = useState<string>()
  const variant = variants.find(({ name }) => name === selectedName) ?? variants[0]

  return (
    <Card
      component="section"
      aria-label={STYLE_NAMES[style]}
      p={0}
      className={classes.panel}
      data-style={style}
    >
      <div className={classes.panelHeader}>
        <Title order={2}>
          <StyleName style={style} />
        </Title>
        {variants.length > 1 && (
          <SegmentedControl
            size="xs"
            aria-label={t('variant')}
            value={variant?.name}
            onChange={setSelectedName}
            data={variants.map(({ name }) => ({ value: name, label: t(`variants.${name}`) }))}
          />
        )}
      </div>
      <Text px="sm" pb="sm">
        {t(`scenarios.${scenario.name}.${style}`)}
      </Text>
      {variant && (
        <VariantDetails
          key={variant.name}
          scenario={scenario}
          variant={variant}
          run={runs.find((run) => run.variant === variant)}
        />
      )}
    </Card>
  )
}

function VariantDetails({
  scenario,
  variant,
  run,
}: {
  scenario: Scenario
  variant: Variant
  run: Run | undefined
}): ReactNode {
  const t = useTranslations('compare')
  const { caller, client } = getSources(scenario, variant)
  return (
    <>
      <CodeBlock label={t('code')} language="typescript">
        {caller}
      </CodeBlock>
      <div>
        <LazyCollapsible summary={t('client')}>
          <CodeBlock label={t('client')} language="typescript">
            {client}
          </CodeBlock>
        </LazyCollapsible>
        {run?.result !== undefined && (
          <LazyCollapsible summary={t('result')}>
            <CodeBlock label={t('result')} language="json">
              {JSON.stringify(run.result, null, 2)}
            </CodeBlock>
          </LazyCollapsible>
        )}
        {run && (
          <>
            <h3 className={classes.caption}>{t('requests')}</h3>
            <ol aria-label={t('requests')} className={classes.requests}>
              {run.exchanges.map((exchange, index) => (
                <li key={index}>
                  <ExchangeDetails exchange={exchange} />
                </li>
              ))}
            </ol>
          </>
        )}
      </div>
    </>
  )
}
