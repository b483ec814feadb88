// Written by `npm run openapi` from the OpenAPI document. Do not edit.

export const routes = {
  /** List the collections. A link to every route that can be read without knowing an ID. */
  rootIndex: { id: 'rootIndex', method: 'GET', path: '/', kind: 'query' },
  /** Get the caller and its scopes. */
  me: { id: 'me', method: 'GET', path: '/me', kind: 'query' },
  orders: {
    /** Create an order. Reserves all of its stock, or none. Scope: `orders:write`. */
    create: { id: 'orders.create', method: 'POST', path: '/orders', kind: 'body' },
    /** List orders. Scope: `orders:read`. */
    list: { id: 'orders.list', method: 'GET', path: '/orders', kind: 'list' },
    /** Get an order. Scope: `orders:read`. */
    get: { id: 'orders.get', method: 'GET', path: '/orders/{id}', kind: 'query' },
    /** Replace an order. Takes the body of a new order, until something ships. What is left out is cleared, except `externalId` and `placedAt`, which say which sale this is. Scope: `orders:write`. */
    replace: { id: 'orders.replace', method: 'PUT', path: '/orders/{id}', kind: 'body' },
    /** Change part of an order. A JSON Merge Patch, until something ships: what is left out stays, `null` clears, and `items` replaces all lines. Reservations move with the lines. Scope: `orders:write`. */
    update: { id: 'orders.update', method: 'PATCH', path: '/orders/{id}', kind: 'body' },
    /** Erase a cancelled or completed order's personal data. Also from its timeline, stored responses, webhook payloads and task files. The order then returns 410 and leaves the lists and the dashboard; its amounts stay on record, and it cannot be imported again. Scope: `orders:write`. */
    erase: { id: 'orders.erase', method: 'DELETE', path: '/orders/{id}', kind: 'query' },
    /** Confirm an order. Scope: `orders:write`. */
    confirm: { id: 'orders.confirm', method: 'POST', path: '/orders/{id}/confirm', kind: 'body' },
    /** Complete a shipped order. Its shipments can no longer be voided. Returns are still taken. Scope: `orders:write`. */
    complete: { id: 'orders.complete', method: 'POST', path: '/orders/{id}/complete', kind: 'body' },
    /** Hold an order. A held order reserves nothing, so its stock goes to others. It stays held until it is released. Scope: `orders:write`. */
    hold: { id: 'orders.hold', method: 'POST', path: '/orders/{id}/hold', kind: 'body' },
    /** Release an order that a person held. Reserves its stock again, and gives it back the status that it had. Scope: `orders:write`. */
    release: { id: 'orders.release', method: 'POST', path: '/orders/{id}/release', kind: 'body' },
    /** Cancel an order. Gives its stock back, which may release orders that were waiting for it. Of a partly shipped order, what is left is cancelled and the order becomes `SHIPPED`; its total stays, and the cancelled units are no longer owed. Scope: `orders:write`. */
    cancel: { id: 'orders.cancel', method: 'POST', path: '/orders/{id}/cancel', kind: 'body' },
    /** Give a SKU to a line that has none. Once every line that is left to ship has one, the order reserves its stock or waits for it. Scope: `orders:write`. */
    assignSku: { id: 'orders.assignSku', method: 'POST', path: '/orders/{id}/items/{itemId}/sku', kind: 'body' },
    /** Get what a held order is short of now. Scope: `orders:read`. */
    shortages: { id: 'orders.shortages', method: 'GET', path: '/orders/{id}/shortages', kind: 'query' },
    /** List an order's lines. Scope: `orders:read`. */
    items: { id: 'orders.items', method: 'GET', path: '/orders/{id}/items', kind: 'list' },
    /** List an order's timeline. Scope: `orders:read`. */
    events: { id: 'orders.events', method: 'GET', path: '/orders/{id}/events', kind: 'list' },
    /** Ship an order, or a part of it. Takes the units out of stock. Naming another warehouse than the one that reserved them works when it has them available. Scope: `orders:write`. */
    ship: { id: 'orders.ship', method: 'POST', path: '/orders/{id}/ship', kind: 'body' },
  },
  orderBatches: {
    /** Create many orders. Takes up to 500 orders, one after another. Each succeeds or fails on its own. Scope: `orders:write`. */
    create: { id: 'orderBatches.create', method: 'POST', path: '/order-batches', kind: 'body' },
  },
  shipments: {
    /** Get what to pick, sorted by bin. What the orders have left to ship: their reserved units in `picks`, and their lines of untracked SKUs in `untracked`. Nothing of a held order is on it. Scope: `orders:read`. */
    pickList: { id: 'shipments.pickList', method: 'GET', path: '/pick-list', kind: 'query' },
    /** List shipments. Scope: `orders:read`. */
    list: { id: 'shipments.list', method: 'GET', path: '/shipments', kind: 'list' },
    /** List an order's shipments. Scope: `orders:read`. */
    listOfOrder: { id: 'shipments.listOfOrder', method: 'GET', path: '/orders/{id}/shipments', kind: 'list' },
    /** Get a shipment. Scope: `orders:read`. */
    get: { id: 'shipments.get', method: 'GET', path: '/shipments/{id}', kind: 'query' },
    /** Void a shipment that did not leave. Its units come back into stock and are reserved for the order again, and the order goes back to its earlier status. Scope: `orders:write`. */
    void: { id: 'shipments.void', method: 'POST', path: '/shipments/{id}/void', kind: 'query' },
    /** List where an order's shipments are. Scope: `orders:read`. */
    tracking: { id: 'shipments.tracking', method: 'GET', path: '/orders/{id}/tracking', kind: 'list' },
    /** Report a carrier's event. Events may come in any order. One with the same time, status and description as a stored event is not added again. Scope: `orders:write`. */
    addTrackingEvent: { id: 'shipments.addTrackingEvent', method: 'POST', path: '/shipments/{id}/tracking-events', kind: 'body' },
  },
  returns: {
    /** Create a return. Restocked units release orders that wait for them. The order keeps its status. Scope: `orders:write`. */
    create: { id: 'returns.create', method: 'POST', path: '/orders/{id}/returns', kind: 'body' },
    /** List an order's returns. Scope: `orders:read`. */
    list: { id: 'returns.list', method: 'GET', path: '/orders/{id}/returns', kind: 'list' },
    /** Get a return. Scope: `orders:read`. */
    get: { id: 'returns.get', method: 'GET', path: '/orders/{id}/returns/{returnId}', kind: 'query' },
  },
  payments: {
    /** Record a payment. It cannot exceed the order's `balanceAmount`. Scope: `orders:write`. */
    create: { id: 'payments.create', method: 'POST', path: '/orders/{id}/payments', kind: 'body' },
    /** List an order's payments and refunds. Scope: `orders:read`. */
    list: { id: 'payments.list', method: 'GET', path: '/orders/{id}/payments', kind: 'list' },
    /** Record a refund. It first gives back what was overpaid. The rest is a credit, which the buyer does not owe again. Scope: `orders:write`. */
    refund: { id: 'payments.refund', method: 'POST', path: '/orders/{id}/refunds', kind: 'body' },
    /** Void a payment or refund. Undoes one that was recorded by mistake. It stays listed, with `voidedAt`. A refund's credit goes with it, and other refunds keep theirs. Scope: `orders:write`. */
    void: { id: 'payments.void', method: 'POST', path: '/orders/{id}/payments/{paymentId}/void', kind: 'body' },
    /** Get a payment or refund. Scope: `orders:read`. */
    get: { id: 'payments.get', method: 'GET', path: '/orders/{id}/payments/{paymentId}', kind: 'query' },
  },
  products: {
    /** Create a product with its SKUs. Scope: `catalog:write`. */
    create: { id: 'products.create', method: 'POST', path: '/products', kind: 'body' },
    /** List products. Scope: `catalog:read`. */
    list: { id: 'products.list', method: 'GET', path: '/products', kind: 'list' },
    /** Get a product. Scope: `catalog:read`. */
    get: { id: 'products.get', method: 'GET', path: '/products/{id}', kind: 'query' },
    /** Change a product. Scope: `catalog:write`. */
    update: { id: 'products.update', method: 'PATCH', path: '/products/{id}', kind: 'body' },
    /** Delete a product that was never ordered or stocked. Scope: `catalog:write`. */
    delete: { id: 'products.delete', method: 'DELETE', path: '/products/{id}', kind: 'query' },
  },
  skus: {
    /** Add a SKU to a product. Scope: `catalog:write`. */
    create: { id: 'skus.create', method: 'POST', path: '/products/{id}/skus', kind: 'body' },
    /** List a product's SKUs. Scope: `catalog:read`. */
    listOfProduct: { id: 'skus.listOfProduct', method: 'GET', path: '/products/{id}/skus', kind: 'list' },
    /** Get a SKU. Scope: `catalog:read`. */
    get: { id: 'skus.get', method: 'GET', path: '/skus/{skuId}', kind: 'query' },
    /** Change a SKU. A change of `tracked` recalculates the reservations of open orders, which may hold or release some. Scope: `catalog:write`. */
    update: { id: 'skus.update', method: 'PATCH', path: '/skus/{skuId}', kind: 'body' },
    /** Delete a SKU that was never ordered or stocked. Scope: `catalog:write`. */
    delete: { id: 'skus.delete', method: 'DELETE', path: '/skus/{skuId}', kind: 'query' },
    /** List SKUs. Scope: `catalog:read`. */
    list: { id: 'skus.list', method: 'GET', path: '/skus', kind: 'list' },
  },
  warehouses: {
    /** Create a warehouse. Scope: `stock:write`. */
    create: { id: 'warehouses.create', method: 'POST', path: '/warehouses', kind: 'body' },
    /** List warehouses. Scope: `stock:read`. */
    list: { id: 'warehouses.list', method: 'GET', path: '/warehouses', kind: 'list' },
    /** Get a warehouse. Scope: `stock:read`. */
    get: { id: 'warehouses.get', method: 'GET', path: '/warehouses/{code}', kind: 'query' },
    /** Change a warehouse. Scope: `stock:write`. */
    update: { id: 'warehouses.update', method: 'PATCH', path: '/warehouses/{code}', kind: 'body' },
    /** Delete a warehouse that never held stock. Scope: `stock:write`. */
    delete: { id: 'warehouses.delete', method: 'DELETE', path: '/warehouses/{code}', kind: 'query' },
  },
  locations: {
    /** Add a bin. A count that names a new bin adds it too. Scope: `stock:write`. */
    create: { id: 'locations.create', method: 'POST', path: '/warehouses/{warehouse}/locations', kind: 'body' },
    /** List a warehouse's bins. Scope: `stock:read`. */
    list: { id: 'locations.list', method: 'GET', path: '/warehouses/{warehouse}/locations', kind: 'list' },
    /** Get a bin. Scope: `stock:read`. */
    get: { id: 'locations.get', method: 'GET', path: '/warehouses/{warehouse}/locations/{location}', kind: 'query' },
    /** Delete a bin. SKUs that were stored there keep their stock, and have no bin. Scope: `stock:write`. */
    delete: { id: 'locations.delete', method: 'DELETE', path: '/warehouses/{warehouse}/locations/{location}', kind: 'query' },
  },
  stock: {
    /** Get a SKU's stock. Scope: `stock:read`. */
    get: { id: 'stock.get', method: 'GET', path: '/skus/{skuId}/stock', kind: 'query' },
    /** List the stock of every SKU. Scope: `stock:read`. */
    list: { id: 'stock.list', method: 'GET', path: '/stock', kind: 'list' },
    /** Get a SKU's stock in one warehouse. Scope: `stock:read`. */
    level: { id: 'stock.level', method: 'GET', path: '/warehouses/{code}/stock/{skuId}', kind: 'query' },
    /** Record a stock count. A count overrides the stored quantity. One below `reserved` is accepted, and orders go on hold until the rest fit: unconfirmed ones first, newest first. A higher one releases held orders, oldest first. Scope: `stock:write`. */
    count: { id: 'stock.count', method: 'PUT', path: '/warehouses/{code}/stock/{skuId}', kind: 'body' },
    /** Change a SKU's bin without counting it. Scope: `stock:write`. */
    relocate: { id: 'stock.relocate', method: 'PATCH', path: '/warehouses/{code}/stock/{skuId}', kind: 'body' },
  },
  stockMovements: {
    /** Bring stock in or take it out. Stock that arrives releases orders held for a shortage, oldest first. Scope: `stock:write`. */
    create: { id: 'stockMovements.create', method: 'POST', path: '/stock-movements', kind: 'body' },
    /** List the ledger. Scope: `stock:read`. */
    list: { id: 'stockMovements.list', method: 'GET', path: '/stock-movements', kind: 'list' },
    /** Get an entry of the ledger. Scope: `stock:read`. */
    get: { id: 'stockMovements.get', method: 'GET', path: '/stock-movements/{id}', kind: 'query' },
  },
  stockTransfers: {
    /** Move available units to another warehouse. Writes two entries to the ledger, or none. Scope: `stock:write`. */
    create: { id: 'stockTransfers.create', method: 'POST', path: '/stock-transfers', kind: 'body' },
    /** List transfers. Scope: `stock:read`. */
    list: { id: 'stockTransfers.list', method: 'GET', path: '/stock-transfers', kind: 'list' },
    /** Get a transfer. Scope: `stock:read`. */
    get: { id: 'stockTransfers.get', method: 'GET', path: '/stock-transfers/{id}', kind: 'query' },
  },
  imports: {
    /** Import a file of orders or stock. Send a multipart `file` with its options as fields, or the file as the body with its options in the query. Orders need `orders:write`, stock `stock:write`. Follow `Location` to the task. Scope: `orders:write` or `stock:write`. */
    create: { id: 'imports.create', method: 'POST', path: '/imports', kind: 'upload' },
  },
  exports: {
    /** Export orders or stock. Takes the filters of `GET /orders` or `GET /stock`, and needs that list's scope. Without `pii:read`, personal data is masked. Follow `Location` to the task, and then its `links.file`. Scope: `orders:read` or `stock:read`. */
    create: { id: 'exports.create', method: 'POST', path: '/exports', kind: 'body' },
  },
  tasks: {
    /** Get a task. Scope: `orders:read` or `orders:write` or `stock:read` or `stock:write`. */
    get: { id: 'tasks.get', method: 'GET', path: '/tasks/{id}', kind: 'query' },
    /** List tasks. Scope: `orders:read` or `orders:write` or `stock:read` or `stock:write`. */
    list: { id: 'tasks.list', method: 'GET', path: '/tasks', kind: 'list' },
    /** Cancel a task. Needs the write scope of its kind, except for an export of your own. What an import has done stays, and uploading the file again brings in the rest. An export leaves no file. Scope: `orders:read` or `orders:write` or `stock:read` or `stock:write`. */
    cancel: { id: 'tasks.cancel', method: 'POST', path: '/tasks/{id}/cancel', kind: 'query' },
    /** Download a task's file. For an import: every problem beside its original row, as CSV that can be fixed and uploaded again. For an export: the export. A file of orders needs `pii:read`, unless it was masked when it was made. Scope: `orders:read` or `orders:write` or `stock:read` or `stock:write`. */
    file: { id: 'tasks.file', method: 'GET', path: '/tasks/{id}/file', kind: 'download' },
  },
  webhookEndpoints: {
    /** Create a webhook endpoint. Each event needs the scope that reads its resource. Payloads never hold more than the credentials of this call may read. A client may have 20 endpoints. Scope: `webhooks:manage`. */
    create: { id: 'webhookEndpoints.create', method: 'POST', path: '/webhook-endpoints', kind: 'body' },
    /** List webhook endpoints. A client's own; for an owner, all. Scope: `webhooks:manage`. */
    list: { id: 'webhookEndpoints.list', method: 'GET', path: '/webhook-endpoints', kind: 'list' },
    /** Get a webhook endpoint. Scope: `webhooks:manage`. */
    get: { id: 'webhookEndpoints.get', method: 'GET', path: '/webhook-endpoints/{id}', kind: 'query' },
    /** Change a webhook endpoint. After a change of `url`, payloads hold no more than the credentials of this call may read. Deliveries that were waiting when it was disabled resume when it is enabled. Scope: `webhooks:manage`. */
    update: { id: 'webhookEndpoints.update', method: 'PATCH', path: '/webhook-endpoints/{id}', kind: 'body' },
    /** Delete a webhook endpoint, with its deliveries. Scope: `webhooks:manage`. */
    delete: { id: 'webhookEndpoints.delete', method: 'DELETE', path: '/webhook-endpoints/{id}', kind: 'query' },
    /** Replace a webhook endpoint's secret. During the overlap each delivery has two signatures, so a receiver with either secret accepts it. Scope: `webhooks:manage`. */
    rotateSecret: { id: 'webhookEndpoints.rotateSecret', method: 'POST', path: '/webhook-endpoints/{id}/rotate-secret', kind: 'body' },
    /** Send a test event. Queues a `webhook.test` event, which is signed, sent and retried like any other. Scope: `webhooks:manage`. */
    test: { id: 'webhookEndpoints.test', method: 'POST', path: '/webhook-endpoints/{id}/test', kind: 'query' },
    /** Send all of an endpoint's undelivered events. Every delivery that is `PENDING` or `FAILED` becomes due now, with the same `webhook-id` and body. If one fails, its retries start over. Scope: `webhooks:manage`. */
    resend: { id: 'webhookEndpoints.resend', method: 'POST', path: '/webhook-endpoints/{id}/resend', kind: 'query' },
  },
  webhookDeliveries: {
    /** List deliveries. Those of the last 30 days whose resources the caller may read, without their payloads. Scope: `webhooks:manage`. */
    list: { id: 'webhookDeliveries.list', method: 'GET', path: '/webhook-deliveries', kind: 'list' },
    /** Get a delivery, with its payload. Scope: `webhooks:manage`. */
    get: { id: 'webhookDeliveries.get', method: 'GET', path: '/webhook-deliveries/{id}', kind: 'query' },
    /** Send a delivery again. Now, with the same `webhook-id` and body. If it fails, its retries start over. Scope: `webhooks:manage`. */
    resend: { id: 'webhookDeliveries.resend', method: 'POST', path: '/webhook-deliveries/{id}/resend', kind: 'query' },
  },
  requestLogs: {
    /** List your own requests. A call appears within a second, and is kept for 30 days. An owner sees everyone's. Scope: `logs:read`. */
    list: { id: 'requestLogs.list', method: 'GET', path: '/request-logs', kind: 'list' },
  },
  encryption: {
    /** Get Waybill's public keys. Encrypt a body to the key whose `use` is `enc`, and send the compact JWE as `application/jose`. The `sig` key verifies access tokens. */
    jwks: { id: 'encryption.jwks', method: 'GET', path: '/jwks.json', kind: 'query' },
    /** Encrypt responses. From the next request on, every response to this client is a compact JWE, sent as `application/jose`, with its own media type in `cty`. Needs the key of a client, not a token. */
    setPublicKey: { id: 'encryption.setPublicKey', method: 'PUT', path: '/me/public-key', kind: 'body' },
    /** Stop encrypting responses. */
    removePublicKey: { id: 'encryption.removePublicKey', method: 'DELETE', path: '/me/public-key', kind: 'query' },
  },
  reference: {
    /** Explain an error code. */
    error: { id: 'reference.error', method: 'GET', path: '/errors/{code}', kind: 'query' },
    /** Get this OpenAPI document. */
    openapi: { id: 'reference.openapi', method: 'GET', path: '/openapi.json', kind: 'query' },
    /** Get the JSON Schema of an action's body. Each of an order's `actions` points here with its `schema`. */
    action: { id: 'reference.action', method: 'GET', path: '/order-actions/{name}', kind: 'query' },
    /** Get the JSON Schema of a shipment action's body. Each of a shipment's `actions` points here with its `schema`. */
    shipmentAction: { id: 'reference.shipmentAction', method: 'GET', path: '/shipment-actions/{name}', kind: 'query' },
  },
} as const
