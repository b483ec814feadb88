import { useTranslations } from 'next-intl'

export function useUnitFormatters(): Record<'bytes' | 'time', (amount: number) => string> {
  const t = useTranslations('compare')
  return {
    bytes: (bytes) => (bytes < 1000 ? t('b', { bytes }) : t('kb', { kb: bytes / 1000 })),
    time: (ms) => t('ms', { ms: Math.round(ms) }),
  }
}
