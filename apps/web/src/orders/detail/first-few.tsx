import { Anchor } from '@mantine/core'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'

interface Props<Entry> {
  of: Entry[]
  few: number
  children: (entry: Entry) => ReactNode
}

/** The start of a list, and the rest on request. */
export function FirstFew<Entry>({ of: entries, few, children }: Props<Entry>): ReactNode {
  const t = useTranslations('order')
  const [whole, setWhole] = useState(false)
  return (
    <>
      {(whole ? entries : entries.slice(0, few)).map((entry) => children(entry))}
      {!whole && entries.length > few && (
        <Anchor component="button" type="button" size="sm" fw={500} mr="auto" onClick={() => setWhole(true)}>
          {t('showAll', { count: entries.length })}
        </Anchor>
      )}
    </>
  )
}
