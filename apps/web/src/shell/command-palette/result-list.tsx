import { Text } from '@mantine/core'
import { Spotlight } from '@mantine/spotlight'
import { useTranslations } from 'next-intl'
import { type ReactNode, useEffect } from 'react'
import classes from './command-palette.module.css'
import { GROUPS, type SearchResult } from './search-result.ts'

interface Props {
  id: string
  results: SearchResult[]
  selected: SearchResult
  onPick: (result: SearchResult) => void
}

export function getOptionId({ href }: SearchResult): string {
  return `palette${href}`
}

export function ResultList({ id, results, selected, onPick }: Props): ReactNode {
  const t = useTranslations('commandPalette')
  const selectedId = getOptionId(selected)
  useEffect(() => {
    document.getElementById(selectedId)?.scrollIntoView({ block: 'nearest' })
  }, [selectedId])

  return (
    <div id={id} role="listbox" aria-label={t('title')} className={classes.results}>
      {GROUPS.filter((group) => results.some((each) => each.group === group)).map((group) => (
        <div key={group} role="group" aria-label={t(`groups.${group}`)}>
          <Text aria-hidden size="xs" c="dimmed" fw={500} px={10} pt={10} pb={4}>
            {t(`groups.${group}`)}
          </Text>
          {results
            .filter((each) => each.group === group)
            .map((each) => (
              <Spotlight.Action
                key={each.href}
                // Spotlight does not pass an `id` on to its button.
                renderRoot={(props) => <div {...props} id={getOptionId(each)} />}
                role="option"
                aria-selected={each === selected}
                className={classes.option}
                onClick={() => onPick(each)}
              >
                <each.icon size={15} />
                <Text span fw={500} flex="none" maw="70%" truncate>
                  {each.label}
                </Text>
                <Text span flex={1} truncate opacity={0.8}>
                  {each.description}
                </Text>
                {each.badge}
              </Spotlight.Action>
            ))}
        </div>
      ))}
    </div>
  )
}
