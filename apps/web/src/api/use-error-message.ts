import { useTranslations } from 'next-intl'
import { getProblem } from './problem.ts'

/** Returns a function that turns a failed mutation's error into a message for the user. */
export function useErrorMessage(): (error: unknown) => string {
  const t = useTranslations('states')
  return (error) => {
    const problem = getProblem(error)
    // The API's message for 412 mentions versions, which users never see.
    return problem?.status === 412 ? t('conflict') : (problem?.detail ?? t('unreachable'))
  }
}
