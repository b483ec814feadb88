// Who is calling: users and their sessions, API clients, access tokens and encryption keys.
export { authenticate, getSigningKeys, type Identity } from './authenticate.ts'
export { toClientCaller } from './client-caller.ts'
export { decryptBody, encryptForClient, JWE_TYPE } from './encryption/jwe.ts'
export { identityErrors } from './errors.ts'
export { me } from './me.ts'
export { claimNonce, clearExpiredNonces } from './nonces.ts'
export { oauthErrors, toOauthError } from './oauth-errors.ts'
export {
  clientsRouter,
  encryptionRouter,
  invitationsRouter,
  oauthRouter,
  passwordLinksRouter,
  setupRouter,
  usersRouter,
} from './router.ts'
export { parseRate } from './schemas/rate.ts'
export { clearExpiredSessions } from './users/expiry.ts'
export { getSetupToken } from './users/setup.ts'
export { clearSignInAttempts } from './users/sign-in-attempts.ts'
export { createSignIn, CALLER_ADDRESS_HEADER, SIGN_IN_BASE, type SignIn } from './users/sign-in.ts'
