import { defineEvent } from '../../platform/events.ts'

/** An owner chose these webhook endpoints to be disabled while removing someone or lowering their role. */
export const endpointsRevoked = defineEvent<{ endpointIds: string[] }>('identity.endpointsRevoked')
