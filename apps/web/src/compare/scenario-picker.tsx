import { type ScenarioName, SCENARIOS } from '@waybill/scenarios'
import {
  FileText,
  LayoutPanelLeft,
  List,
  type LucideIcon,
  RadioTower,
  Repeat2,
  Route,
  TriangleAlert,
} from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import classes from './compare.module.css'

const ICONS: Record<ScenarioName, LucideIcon> = {
  read: FileText,
  screen: LayoutPanelLeft,
  list: List,
  poll: RadioTower,
  retry: Repeat2,
  fail: TriangleAlert,
  actions: Route,
}

interface Props {
  value: ScenarioName
  onChange: (name: ScenarioName) => void
}

export function ScenarioPicker({ value: selected, onChange }: Props): ReactNode {
  const t = useTranslations('compare')
  return (
    <div role="group" aria-label={t('scenario')} className={classes.picker}>
      {SCENARIOS.map(({ name }) => {
        const Icon = ICONS[name]
        return (
          <button
            key={name}
            type="button"
            className="mantine-focus-auto"
            aria-pressed={name === selected}
            onClick={() => onChange(name)}
          >
            <Icon size={15} />
            {t(`scenarios.${name}.name`)}
          </button>
        )
      })}
    </div>
  )
}
