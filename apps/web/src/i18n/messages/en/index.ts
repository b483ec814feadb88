import apiKeys from './api-keys.json'
import catalog from './catalog.json'
import common from './common.json'
import compare from './compare.json'
import dashboard from './dashboard.json'
import imports from './imports.json'
import lists from './lists.json'
import order from './order.json'
import orderList from './order-list.json'
import print from './print.json'
import requestLog from './request-log.json'
import scan from './scan.json'
import session from './session.json'
import shipments from './shipments.json'
import stock from './stock.json'
import users from './users.json'
import webhooks from './webhooks.json'

export const en = {
  ...apiKeys,
  ...catalog,
  ...common,
  ...compare,
  ...dashboard,
  ...imports,
  ...lists,
  ...order,
  ...orderList,
  ...print,
  ...requestLog,
  ...scan,
  ...session,
  ...shipments,
  ...stock,
  ...users,
  ...webhooks,
}
