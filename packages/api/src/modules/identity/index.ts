// Who is calling: users and their sessions, API clients, access tokens and encryption keys.
export { toActorFilter, toCreatorFilters } from './actor-filter.ts'
export { authenticate, getSigningKeys, type Identity } from './authenticate.ts'
export { toClientCaller } from './client-caller.ts'
export { decryptBody, encryptForClient, JWE_TYPE } from './encryption/jwe.ts'
export { identityErrors } from './errors.ts'
export { endpointsRevoked } from './events.ts'
export { me } from './me.ts'
export { claimNonce, clearExpiredNonces } from './nonces.ts'
export { TOKEN_PARAMETERS } from './oauth.ts'
export { oauthErrors, toOauthError } from './oauth-errors.ts'
export {
  accountRouter,
  clientsRouter,
  encryptionRouter,
  invitationsRouter,
  oauthRouter,
  passwordLinksRouter,
  setupRouter,
  usersRouter,
} from './router.ts'
export { parseRate } from './schemas/rate.ts'
export { byUserId } from './schemas/users.ts'
export { clearExpiredSessions } from './users/expiry.ts'
export { requireStillOwner } from './users/owners.ts'
export { getSetupToken } from './users/setup.ts'
export { clearSignInAttempts } from './users/sign-in-attempts.ts'
export { createSignIn, CALLER_ADDRESS_HEADER, SIGN_IN_BASE, type SignIn } from './users/sign-in.ts'
export { findUser } from './users/users.ts'
