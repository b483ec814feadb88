import { procedure } from '../procedure.ts'

export const managing = procedure('webhooks:manage')

export const tags = ['Webhooks']
