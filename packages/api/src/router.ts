import { me } from './callers/me.ts'
import { setupRouter } from './callers/setup.ts'
import { usersRouter } from './callers/users.ts'
import { productsRouter } from './catalog/products.ts'
import { skusRouter } from './catalog/skus.ts'
import { invitationsRouter } from './callers/invitations.ts'
import { changesRouter } from './changes/watch.ts'
import { clientsRouter } from './clients/router.ts'
import { dashboardRouter } from './dashboard/router.ts'
import { encryptionRouter } from './encryption/router.ts'
import { oauthRouter } from './oauth/router.ts'
import { paymentsRouter } from './payments/router.ts'
import { practiceRouter } from './practice/router.ts'
import { requestLogsRouter } from './request-log/router.ts'
import { returnsRouter } from './returns/router.ts'
import { shipmentsRouter } from './shipments/router.ts'
import { stockTransfersRouter } from './stock/transfers.ts'
import { locationsRouter } from './warehouses/locations.ts'
import { exportsRouter } from './exports/create.ts'
import { importsRouter } from './imports/create.ts'
import { orderBatchesRouter } from './orders/batch.ts'
import { ordersRouter } from './orders/router.ts'
import { documentOf } from './reference/document.ts'
import { referenceRouter } from './reference/router.ts'
import { samplesRouter } from './samples/router.ts'
import { stockMovementsRouter, stockRouter } from './stock/router.ts'
import { tasksRouter } from './tasks/router.ts'
import { router } from './trpc.ts'
import { warehousesRouter } from './warehouses/router.ts'
import { webhookDeliveriesRouter, webhookEndpointsRouter } from './webhooks/router.ts'

export const appRouter = router({
  orders: ordersRouter,
  orderBatches: orderBatchesRouter,
  shipments: shipmentsRouter,
  returns: returnsRouter,
  payments: paymentsRouter,
  products: productsRouter,
  skus: skusRouter,
  warehouses: warehousesRouter,
  locations: locationsRouter,
  stock: stockRouter,
  stockMovements: stockMovementsRouter,
  stockTransfers: stockTransfersRouter,
  imports: importsRouter,
  exports: exportsRouter,
  tasks: tasksRouter,
  webhookEndpoints: webhookEndpointsRouter,
  webhookDeliveries: webhookDeliveriesRouter,
  requestLogs: requestLogsRouter,
  me,
  oauth: oauthRouter,
  encryption: encryptionRouter,
  reference: referenceRouter((): object => documentOf(appRouter)),
  setup: setupRouter,
  users: usersRouter,
  invitations: invitationsRouter,
  clients: clientsRouter,
  samples: samplesRouter,
  dashboard: dashboardRouter,
  changes: changesRouter,
  practice: practiceRouter,
})

export type AppRouter = typeof appRouter
