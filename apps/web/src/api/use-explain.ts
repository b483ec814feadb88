import { useTranslations } from 'next-intl'
import { problemOf } from './problem.ts'

/** Says in a sentence why a change failed. */
export function useExplain(): (error: unknown) => string {
  const t = useTranslations('states')
  return (error) => {
    const problem = problemOf(error)
    // The API's own words for this speak of versions, which staff never see.
    return problem?.status === 412 ? t('changedMeanwhile') : (problem?.detail ?? t('unreachable'))
  }
}
