import { clientsRouter } from './callers/clients.ts'
import { me } from './callers/me.ts'
import { setupRouter } from './callers/setup.ts'
import { usersRouter } from './callers/users.ts'
import { productsRouter } from './catalog/products.ts'
import { skusRouter } from './catalog/skus.ts'
import { importsRouter } from './imports/create.ts'
import { ordersRouter } from './orders/router.ts'
import { documentOf } from './reference/document.ts'
import { referenceRouter } from './reference/router.ts'
import { samplesRouter } from './samples/router.ts'
import { stockMovementsRouter, stockRouter } from './stock/router.ts'
import { tasksRouter } from './tasks/router.ts'
import { router } from './trpc.ts'
import { warehousesRouter } from './warehouses/router.ts'

export const appRouter = router({
  orders: ordersRouter,
  products: productsRouter,
  skus: skusRouter,
  warehouses: warehousesRouter,
  stock: stockRouter,
  stockMovements: stockMovementsRouter,
  imports: importsRouter,
  tasks: tasksRouter,
  me,
  reference: referenceRouter((): object => documentOf(appRouter)),
  setup: setupRouter,
  users: usersRouter,
  clients: clientsRouter,
  samples: samplesRouter,
})

export type AppRouter = typeof appRouter
