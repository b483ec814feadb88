import { Alert, Anchor, Box, Stack, Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import { Fragment, type ReactNode } from 'react'
import { getOrderPath } from '@/paths.ts'
import { groupBy } from '../lines/units.ts'
import type { Obstacle } from './obstacles.ts'
import classes from './print.module.css'

export interface NoticedOrder {
  id: string
  number: number
  reason: Obstacle | 'elsewhere'
}

interface Props {
  title: string
  orders: NoticedOrder[]
  /** How many selected orders were erased, or never existed. They have no number to be named by. */
  missing?: number
}

/** Names the selected orders that are not printed as the others are, by reason. */
export function OrderNotice({ title, orders, missing = 0 }: Props): ReactNode {
  const t = useTranslations('print')
  if (orders.length + missing === 0) return null
  return (
    <div className={classes.screenOnly}>
      <Alert color="orange" role="status" title={title} mb="md">
        <Stack gap={6}>
          {[...groupBy(orders, ({ reason }) => reason)].map(([reason, group]) => (
            <Box key={reason} mah={110} style={{ overflowY: 'auto' }}>
              {t(`reasons.${group[0].reason}`)}
              {group.map(({ id, number }, index) => (
                <Fragment key={id}>
                  {index > 0 && ', '}
                  <Anchor
                    component={Link}
                    href={getOrderPath(id)}
                    prefetch={false}
                    inherit
                    c="inherit"
                    underline="always"
                  >
                    #{number}
                  </Anchor>
                </Fragment>
              ))}
            </Box>
          ))}
          {missing > 0 && <Text inherit>{t('missing', { count: missing })}</Text>}
        </Stack>
      </Alert>
    </div>
  )
}
