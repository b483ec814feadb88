import type { Actor } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { TruncatedText } from '@/ui/values.tsx'

/** Who made something. Null if it is from before that was recorded. */
export function ActorName({ actor }: { actor: Actor | null }): ReactNode {
  const t = useTranslations('users')
  if (!actor) return t('notRecorded')
  return <TruncatedText>{actor.type === 'cli' ? t('commandLine') : actor.name}</TruncatedText>
}
