import { router } from '../../platform/trpc.ts'
import * as clients from './clients.ts'
import * as encryption from './encryption/procedures.ts'
import * as oauth from './oauth.ts'
import * as account from './users/account.ts'
import * as invitations from './users/invitations.ts'
import * as passwordLinks from './users/password-links.ts'
import * as setup from './users/setup.ts'
import * as users from './users/users.ts'

export const accountRouter = router({ get: account.get, update: account.update })

export const clientsRouter = router({
  create: clients.create,
  list: clients.list,
  listByUser: clients.listByUser,
  get: clients.get,
  usage: clients.usage,
  update: clients.update,
  rotateKey: clients.rotateKey,
  revoke: clients.revoke,
})

export const encryptionRouter = router({
  jwks: encryption.jwks,
  setPublicKey: encryption.setPublicKey,
  removePublicKey: encryption.removePublicKey,
})

export const oauthRouter = router({ token: oauth.token })

export const invitationsRouter = router({
  create: invitations.create,
  list: invitations.list,
  withdraw: invitations.withdraw,
  inspect: invitations.inspect,
  accept: invitations.accept,
})

export const passwordLinksRouter = router({
  create: passwordLinks.create,
  inspect: passwordLinks.inspect,
  accept: passwordLinks.accept,
})

export const setupRouter = router({ status: setup.status, createOwner: setup.createOwner })

export const usersRouter = router({
  create: users.create,
  list: users.list,
  changeRole: users.changeRole,
  resetPassword: users.resetPassword,
  remove: users.remove,
})
