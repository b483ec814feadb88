import { Anchor } from '@mantine/core'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'

interface Props<Item> {
  items: Item[]
  limit: number
  children: (item: Item) => ReactNode
}

/** Shows the first `limit` items, with a button to show the rest. */
export function ExpandableList<Item>({ items, limit, children }: Props<Item>): ReactNode {
  const t = useTranslations('lists')
  const [expanded, setExpanded] = useState(false)
  return (
    <>
      {(expanded ? items : items.slice(0, limit)).map((item) => children(item))}
      {!expanded && items.length > limit && (
        <Anchor
          component="button"
          type="button"
          size="sm"
          fw={500}
          mr="auto"
          onClick={() => setExpanded(true)}
        >
          {t('showAllCount', { count: items.length })}
        </Anchor>
      )}
    </>
  )
}
