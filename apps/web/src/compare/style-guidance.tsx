import { Text } from '@mantine/core'
import { STYLES } from '@waybill/scenarios'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { Panel } from '@/ui/panel.tsx'
import classes from './compare.module.css'
import { StyleName } from './style-name.tsx'

export function StyleGuidance(): ReactNode {
  const t = useTranslations('compare.guidance')
  return (
    <Panel title={t('title')} flush>
      <div className={classes.guidance}>
        {STYLES.map((style) => (
          <div key={style}>
            <StyleName style={style} />
            <Text size="md" fw={600}>
              {t(`${style}.when`)}
            </Text>
            <Text>{t(`${style}.why`)}</Text>
            <Text c="dimmed">{t(`${style}.drawbacks`)}</Text>
          </div>
        ))}
      </div>
    </Panel>
  )
}
