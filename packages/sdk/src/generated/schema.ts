// Written by `npm run openapi` from the OpenAPI document. Do not edit.

export interface paths {
    "/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the collections
         * @description A link to every route that can be read without knowing an ID.
         */
        get: operations["rootIndex"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List orders */
        get: operations["orders.list"];
        put?: never;
        /**
         * Create an order
         * @description Reserves all of its stock, or none.
         */
        post: operations["orders.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an order */
        get: operations["orders.get"];
        /**
         * Replace an order
         * @description Takes the body of a new order, until something ships. What is left out is cleared, except `externalId` and `placedAt`, which say which sale this is.
         */
        put: operations["orders.replace"];
        post?: never;
        /**
         * Erase a cancelled or completed order's personal data
         * @description Also from its timeline, stored responses, webhook payloads and task files. The order then returns 410 and leaves the lists and the dashboard; its amounts stay on record, and it cannot be imported again.
         */
        delete: operations["orders.erase"];
        options?: never;
        head?: never;
        /**
         * Change part of an order
         * @description A JSON Merge Patch, until something ships: what is left out stays, `null` clears, and `items` replaces all lines. Reservations move with the lines.
         */
        patch: operations["orders.update"];
        trace?: never;
    };
    "/orders/{id}/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Confirm an order */
        post: operations["orders.confirm"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/complete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Complete a shipped order
         * @description Its shipments can no longer be voided. Returns are still taken.
         */
        post: operations["orders.complete"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/hold": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Hold an order
         * @description A held order reserves nothing, so its stock goes to others. It stays held until it is released.
         */
        post: operations["orders.hold"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/release": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Release an order that a person held
         * @description Reserves its stock again, and gives it back the status that it had.
         */
        post: operations["orders.release"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel an order
         * @description Gives its stock back, which may release orders that were waiting for it. Of a partly shipped order, what is left is cancelled and the order becomes `SHIPPED`; its total stays, and the cancelled units are no longer owed.
         */
        post: operations["orders.cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/items/{itemId}/sku": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give a SKU to a line that has none
         * @description Once every line that is left to ship has one, the order reserves its stock or waits for it.
         */
        post: operations["orders.assignSku"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/shortages": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get what a held order is short of now */
        get: operations["orders.shortages"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/items": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List an order's lines */
        get: operations["orders.items"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List an order's timeline */
        get: operations["orders.events"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/ship": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ship an order, or a part of it
         * @description Takes the units out of stock. Naming another warehouse than the one that reserved them works when it has them available.
         */
        post: operations["orders.ship"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/order-batches": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create many orders
         * @description Takes up to 500 orders, one after another. Each succeeds or fails on its own.
         */
        post: operations["orderBatches.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/pick-list": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get what to pick, sorted by bin
         * @description What the orders have left to ship: their reserved units in `picks`, and their lines of untracked SKUs in `untracked`. Nothing of a held order is on it.
         */
        get: operations["shipments.pickList"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/shipments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List shipments */
        get: operations["shipments.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/shipments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List an order's shipments */
        get: operations["shipments.listOfOrder"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/shipments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a shipment */
        get: operations["shipments.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/shipments/{id}/void": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Void a shipment that did not leave
         * @description Its units come back into stock and are reserved for the order again, and the order goes back to its earlier status.
         */
        post: operations["shipments.void"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/tracking": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List where an order's shipments are */
        get: operations["shipments.tracking"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/shipments/{id}/tracking-events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Report a carrier's event
         * @description Events may come in any order. One with the same time, status and description as a stored event is not added again.
         */
        post: operations["shipments.addTrackingEvent"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/returns": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List an order's returns */
        get: operations["returns.list"];
        put?: never;
        /**
         * Create a return
         * @description Restocked units release orders that wait for them. The order keeps its status.
         */
        post: operations["returns.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/returns/{returnId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a return */
        get: operations["returns.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/payments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List an order's payments and refunds */
        get: operations["payments.list"];
        put?: never;
        /**
         * Record a payment
         * @description It cannot exceed the order's `balanceAmount`.
         */
        post: operations["payments.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/refunds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Record a refund
         * @description It first gives back what was overpaid. The rest is a credit, which the buyer does not owe again.
         */
        post: operations["payments.refund"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/payments/{paymentId}/void": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Void a payment or refund
         * @description Undoes one that was recorded by mistake. It stays listed, with `voidedAt`. A refund's credit goes with it, and other refunds keep theirs.
         */
        post: operations["payments.void"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/payments/{paymentId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a payment or refund */
        get: operations["payments.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/products": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List products */
        get: operations["products.list"];
        put?: never;
        /** Create a product with its SKUs */
        post: operations["products.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/products/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product */
        get: operations["products.get"];
        put?: never;
        post?: never;
        /** Delete a product that was never ordered or stocked */
        delete: operations["products.delete"];
        options?: never;
        head?: never;
        /** Change a product */
        patch: operations["products.update"];
        trace?: never;
    };
    "/products/{id}/skus": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a product's SKUs */
        get: operations["skus.listOfProduct"];
        put?: never;
        /** Add a SKU to a product */
        post: operations["skus.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/skus/{skuId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a SKU */
        get: operations["skus.get"];
        put?: never;
        post?: never;
        /** Delete a SKU that was never ordered or stocked */
        delete: operations["skus.delete"];
        options?: never;
        head?: never;
        /**
         * Change a SKU
         * @description A change of `tracked` recalculates the reservations of open orders, which may hold or release some.
         */
        patch: operations["skus.update"];
        trace?: never;
    };
    "/skus": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List SKUs */
        get: operations["skus.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/warehouses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List warehouses */
        get: operations["warehouses.list"];
        put?: never;
        /** Create a warehouse */
        post: operations["warehouses.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/warehouses/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a warehouse */
        get: operations["warehouses.get"];
        put?: never;
        post?: never;
        /** Delete a warehouse that never held stock */
        delete: operations["warehouses.delete"];
        options?: never;
        head?: never;
        /** Change a warehouse */
        patch: operations["warehouses.update"];
        trace?: never;
    };
    "/warehouses/{warehouse}/locations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a warehouse's bins */
        get: operations["locations.list"];
        put?: never;
        /**
         * Add a bin
         * @description A count that names a new bin adds it too.
         */
        post: operations["locations.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/warehouses/{warehouse}/locations/{location}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a bin */
        get: operations["locations.get"];
        put?: never;
        post?: never;
        /**
         * Delete a bin
         * @description SKUs that were stored there keep their stock, and have no bin.
         */
        delete: operations["locations.delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/skus/{skuId}/stock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a SKU's stock */
        get: operations["stock.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the stock of every SKU */
        get: operations["stock.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/warehouses/{code}/stock/{skuId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a SKU's stock in one warehouse */
        get: operations["stock.level"];
        /**
         * Record a stock count
         * @description A count overrides the stored quantity. One below `reserved` is accepted, and orders go on hold until the rest fit: unconfirmed ones first, newest first. A higher one releases held orders, oldest first.
         */
        put: operations["stock.count"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change a SKU's bin without counting it */
        patch: operations["stock.relocate"];
        trace?: never;
    };
    "/stock-movements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the ledger */
        get: operations["stockMovements.list"];
        put?: never;
        /**
         * Bring stock in or take it out
         * @description Stock that arrives releases orders held for a shortage, oldest first.
         */
        post: operations["stockMovements.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stock-movements/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an entry of the ledger */
        get: operations["stockMovements.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stock-transfers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List transfers */
        get: operations["stockTransfers.list"];
        put?: never;
        /**
         * Move available units to another warehouse
         * @description Writes two entries to the ledger, or none.
         */
        post: operations["stockTransfers.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stock-transfers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a transfer */
        get: operations["stockTransfers.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/imports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Import a file of orders or stock
         * @description Send a multipart `file` with its options as fields, or the file as the body with its options in the query. Orders need `orders:write`, stock `stock:write`. Follow `Location` to the task.
         */
        post: operations["imports.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/exports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Export orders or stock
         * @description Takes the filters of `GET /orders` or `GET /stock`, and needs that list's scope. Without `pii:read`, personal data is masked. Follow `Location` to the task, and then its `links.file`.
         */
        post: operations["exports.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a task */
        get: operations["tasks.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List tasks */
        get: operations["tasks.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a task
         * @description Needs the write scope of its kind, except for an export of your own. What an import has done stays, and uploading the file again brings in the rest. An export leaves no file.
         */
        post: operations["tasks.cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download a task's file
         * @description For an import: every problem beside its original row, as CSV that can be fixed and uploaded again. For an export: the export. A file of orders needs `pii:read`, unless it was masked when it was made.
         */
        get: operations["tasks.file"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhook-endpoints": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List webhook endpoints
         * @description A client's own; for an owner, all.
         */
        get: operations["webhookEndpoints.list"];
        put?: never;
        /**
         * Create a webhook endpoint
         * @description Each event needs the scope that reads its resource. Payloads never hold more than the credentials of this call may read. A client may have 20 endpoints.
         */
        post: operations["webhookEndpoints.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhook-endpoints/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a webhook endpoint */
        get: operations["webhookEndpoints.get"];
        put?: never;
        post?: never;
        /** Delete a webhook endpoint, with its deliveries */
        delete: operations["webhookEndpoints.delete"];
        options?: never;
        head?: never;
        /**
         * Change a webhook endpoint
         * @description After a change of `url`, payloads hold no more than the credentials of this call may read. Deliveries that were waiting when it was disabled resume when it is enabled.
         */
        patch: operations["webhookEndpoints.update"];
        trace?: never;
    };
    "/webhook-endpoints/{id}/rotate-secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace a webhook endpoint's secret
         * @description During the overlap each delivery has two signatures, so a receiver with either secret accepts it.
         */
        post: operations["webhookEndpoints.rotateSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhook-endpoints/{id}/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a test event
         * @description Queues a `webhook.test` event, which is signed, sent and retried like any other.
         */
        post: operations["webhookEndpoints.test"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhook-endpoints/{id}/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send all of an endpoint's undelivered events
         * @description Every delivery that is `PENDING` or `FAILED` becomes due now, with the same `webhook-id` and body. If one fails, its retries start over.
         */
        post: operations["webhookEndpoints.resend"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhook-deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List deliveries
         * @description Those of the last 30 days whose resources the caller may read, without their payloads.
         */
        get: operations["webhookDeliveries.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhook-deliveries/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a delivery, with its payload */
        get: operations["webhookDeliveries.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhook-deliveries/{id}/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a delivery again
         * @description Now, with the same `webhook-id` and body. If it fails, its retries start over.
         */
        post: operations["webhookDeliveries.resend"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/request-logs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your own requests
         * @description A call appears within a second, and is kept for 30 days. An owner sees everyone's.
         */
        get: operations["requestLogs.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the caller and its scopes */
        get: operations["me"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/oauth/token": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get an access token
         * @description OAuth 2.0 client credentials (RFC 6749 §4.4), with the client's ID and key as Basic credentials or in the form. A token keeps its client's channel, limits, addresses and need for signatures. A failure also has `error` and `error_description`. The response is always plain JSON: `Accept`, `fields`, `envelope` and unknown parameters are ignored.
         */
        post: operations["oauth.token"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/jwks.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get Waybill's public keys
         * @description Encrypt a body to the key whose `use` is `enc`, and send the compact JWE as `application/jose`. The `sig` key verifies access tokens.
         */
        get: operations["encryption.jwks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/me/public-key": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Encrypt responses
         * @description From the next request on, every response to this client is a compact JWE, sent as `application/jose`, with its own media type in `cty`. Needs the key of a client, not a token.
         */
        put: operations["encryption.setPublicKey"];
        post?: never;
        /** Stop encrypting responses */
        delete: operations["encryption.removePublicKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/errors/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Explain an error code */
        get: operations["reference.error"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/openapi.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get this OpenAPI document */
        get: operations["reference.openapi"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/order-actions/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the JSON Schema of an action's body
         * @description Each of an order's `actions` points here with its `schema`.
         */
        get: operations["reference.action"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/shipment-actions/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the JSON Schema of a shipment action's body
         * @description Each of a shipment's `actions` points here with its `schema`.
         */
        get: operations["reference.shipmentAction"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface webhooks {
    order: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** An order changed */
        post: operations["webhooks-order"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    erasure: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** An order's personal data was erased */
        post: operations["webhooks-erasure"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    shipment: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A shipment changed */
        post: operations["webhooks-shipment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    stock: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A SKU's stock changed */
        post: operations["webhooks-stock"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    task: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A task ended */
        post: operations["webhooks-task"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    test: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A test event */
        post: operations["webhooks-test"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface components {
    schemas: {
        /** @description Who made a change. */
        Actor: {
            /**
             * @description A person, an API client, or the command line.
             * @enum {string}
             */
            type: "user" | "client" | "cli";
            /**
             * @description Its ID.
             * @example cli_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            id: string;
            /**
             * @description Its name at the time.
             * @example Storefront
             */
            name: string;
        };
        /** @description Where to ship. An imported one may be partial. Name, phone and street are masked without `pii:read`. */
        Address: {
            /**
             * @description The recipient.
             * @example Sample Buyer
             */
            name: string | null;
            /**
             * @description The recipient's phone number.
             * @example +1-555-010-0100
             */
            phone: string | null;
            /**
             * @description An ISO 3166 code.
             * @example US
             */
            country: string | null;
            /**
             * @description The state, province or county.
             * @example CA
             */
            state: string | null;
            /**
             * @description The city.
             * @example Los Angeles
             */
            city: string | null;
            /**
             * @description The street and number.
             * @example 1 Sample St
             */
            address1: string | null;
            /**
             * @description A second street line.
             * @example null
             */
            address2: string | null;
            /**
             * @description The postal code.
             * @example 90001
             */
            zipCode: string | null;
        };
        /** @description Who is calling. */
        Caller: {
            /**
             * @description A person, an API client, or the command line.
             * @enum {string}
             */
            type: "user" | "client" | "cli";
            /**
             * @description Its ID.
             * @example cli_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            id: string;
            /**
             * @description Its name at the time.
             * @example Storefront
             */
            name: string;
            /**
             * @description A person's role; null for a client.
             * @example null
             */
            role: ("owner" | "operator" | "viewer") | null;
            /** @description What it may do. `*` is every scope. */
            scopes: ("orders:read" | "orders:write" | "stock:read" | "stock:write" | "catalog:read" | "catalog:write" | "pii:read" | "webhooks:manage" | "logs:read" | "metrics:read" | "*")[];
            /**
             * @description The only channel whose orders it sees; null for all.
             * @example null
             */
            channel: string | null;
        };
        /** @description An entry of the error catalogue. */
        ErrorDescription: {
            /**
             * @description The error.
             * @example STOCK_NOT_ENOUGH
             */
            code: string;
            /**
             * @description The same as a number.
             * @example 200001
             */
            codeNumber: number;
            /**
             * @description Its HTTP status.
             * @example 422
             */
            status: number;
            /**
             * @description Its title.
             * @example Not enough stock
             */
            title: string;
            /** @description When it happens, and what to do. */
            description: string;
        };
        /** @description What an export holds. */
        ExportResult: {
            /**
             * @description The kind of file.
             * @example csv
             */
            format: string;
            /**
             * @description The orders or SKUs in it.
             * @example 40
             */
            count: number;
        };
        /** @description What a dry run saw. Without `pii:read`, an order file's samples and personal data are masked. */
        ImportPreview: {
            /** @description The file's columns. Empty when no header was found. */
            columns: {
                /**
                 * @description Its header.
                 * @example Qty
                 */
                header: string;
                /**
                 * @description What it is read as; null when it is not read.
                 * @example quantity
                 */
                field: string | null;
                /**
                 * @description Its first few values.
                 * @example [
                 *       "2",
                 *       "1"
                 *     ]
                 */
                samples: string[];
            }[];
            /** @description When the file is unclear: values that help to set `error.option`. */
            samples: {
                /**
                 * @description A value from the file.
                 * @example 03/04/2026
                 */
                text: string;
                /**
                 * @description The option's value that gives this text, for `encoding` and `sheet`.
                 * @example null
                 */
                choice: string | null;
            }[];
            /** @description The first 5 new orders, as they would be stored. */
            orders: {
                /**
                 * @description Where it was sold. Kept in upper case.
                 * @example AMAZON
                 */
                channel: string;
                /**
                 * @description The channel's own number. Unique within the channel.
                 * @example 112-4471-0019
                 */
                externalId: string | null;
                /**
                 * @description Its current status.
                 * @example PENDING
                 * @enum {string}
                 */
                status: "ON_HOLD" | "PENDING" | "CONFIRMED" | "PARTIALLY_SHIPPED" | "SHIPPED" | "COMPLETED" | "CANCELLED";
                /**
                 * @description Why it is `ON_HOLD`.
                 * @example null
                 */
                holdReason: ("STOCK_SHORTAGE" | "SKU_MISSING" | "MANUAL") | null;
                /**
                 * Format: date-time
                 * @description When the buyer placed it.
                 * @example 2026-01-31T09:30:00.000Z
                 */
                placedAt: string;
                /**
                 * @description The seller's own ID for the buyer.
                 * @example CUST001
                 */
                customerId: string | null;
                /**
                 * @description The buyer's email address.
                 * @example buyer@example.com
                 */
                email: string | null;
                /** @description Null on an imported order that had none. */
                shippingAddress: components["schemas"]["Address"] | null;
                /**
                 * @description The ISO 4217 currency of all its amounts.
                 * @example USD
                 */
                currency: string;
                /**
                 * @description The sum of the line totals.
                 * @example 199.98
                 */
                subtotalAmount: string;
                /**
                 * @description Taken off the subtotal.
                 * @example 0.00
                 */
                discountAmount: string;
                /**
                 * @description Charged for shipping.
                 * @example 0.00
                 */
                shippingAmount: string;
                /**
                 * @description The tax.
                 * @example 0.00
                 */
                taxAmount: string;
                /**
                 * @description True when the tax is inside the prices, and so is not added.
                 * @example false
                 */
                taxIncluded: boolean;
                /**
                 * @description Subtotal, less discount, plus shipping, plus tax unless it is included.
                 * @example 199.98
                 */
                totalAmount: string;
                /** @description Its first 5 lines. */
                items: {
                    /**
                     * @description The SKU, or null on an imported line that had none.
                     * @example SKU001
                     */
                    skuId: string | null;
                    /**
                     * @description Its name when it was ordered.
                     * @example Enamel mug, blue
                     */
                    name: string;
                    /**
                     * @description Units ordered.
                     * @example 2
                     */
                    quantity: number;
                    /**
                     * @description The price of one unit, with up to 4 decimals.
                     * @example 99.99
                     */
                    unitPrice: string;
                    /**
                     * @description Quantity times price, rounded half up to the currency's minor unit.
                     * @example 199.98
                     */
                    lineTotal: string;
                }[];
                /**
                 * @description How many lines it has.
                 * @example 1
                 */
                itemCount: number;
            }[];
            /** @description The first 5 stock counts. */
            counts: {
                /**
                 * @description The SKU.
                 * @example SKU001
                 */
                skuId: string;
                /**
                 * @description Where it was counted.
                 * @example MAIN
                 */
                warehouse: string;
                /**
                 * @description On hand now.
                 * @example 4
                 */
                before: number;
                /**
                 * @description On hand after the import.
                 * @example 12
                 */
                onHand: number;
            }[];
            /**
             * @description New open orders that were placed over 30 days ago: see `asHistory`.
             * @example 0
             */
            oldOrders: number;
        };
        /** @description What an import did. */
        ImportResult: {
            /**
             * @description The format that the file was read as.
             * @example table
             */
            format: string;
            /** @description What became of the data rows. */
            rows: {
                /**
                 * @description `imported` + `skipped` + `failed`.
                 * @example 120
                 */
                total: number;
                /**
                 * @description Rows that were imported.
                 * @example 119
                 */
                imported: number;
                /**
                 * @description Rows that are not sales, or belong to a known order.
                 * @example 1
                 */
                skipped: number;
                /**
                 * @description Rows with an error, and the other rows of their orders.
                 * @example 0
                 */
                failed: number;
            };
            /** @description What became of the orders. */
            orders: {
                /**
                 * @description New orders.
                 * @example 40
                 */
                created: number;
                /**
                 * @description Open orders that the file shows as shipped or cancelled.
                 * @example 0
                 */
                updated: number;
                /**
                 * @description Orders that were known, and were left as they are.
                 * @example 0
                 */
                duplicates: number;
                /**
                 * @description Of the new ones, those that wait for stock or a SKU.
                 * @example 2
                 */
                onHold: number;
            };
            /** @description The first 100. The task's file lists all. */
            problems: {
                /**
                 * @description As a spreadsheet shows it.
                 * @example 14
                 */
                row: number;
                /**
                 * @description The header of the column at fault.
                 * @example Quantity
                 */
                column: string | null;
                /**
                 * @description The kind of problem.
                 * @example NEGATIVE_QUANTITY
                 */
                code: string;
                /**
                 * @description What is wrong.
                 * @example The quantity is negative.
                 */
                detail: string;
            }[];
        };
        /** @description A bin of a warehouse. */
        Location: {
            /**
             * @description The warehouse's code.
             * @example MAIN
             */
            warehouse: string;
            /**
             * @description The bin's code. Pick lists are sorted by it.
             * @example A-01-3
             */
            code: string;
            /**
             * @description A description.
             * @example Aisle A, top shelf
             */
            name: string | null;
            /**
             * Format: date-time
             * @description When it was added.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
        };
        /** @description Units of one order line that left or came back. */
        MovedLine: {
            /**
             * @description The order line's ID.
             * @example itm_01kg9w3r5efk2b7c4d8e6f0h1k
             */
            itemId: string;
            /**
             * @description Its SKU.
             * @example SKU001
             */
            skuId: string | null;
            /**
             * @description Its name.
             * @example Enamel mug, blue
             */
            name: string;
            /**
             * @description How many.
             * @example 2
             */
            quantity: number;
            /**
             * @description The warehouse whose stock changed, if any did.
             * @example MAIN
             */
            warehouse: string | null;
        };
        /** @description A sale on one channel. */
        Order: {
            /**
             * @description The order's ID.
             * @example ord_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            id: string;
            /**
             * @description Waybill's own number. It increases, with gaps.
             * @example 1001
             */
            number: number;
            /**
             * @description Its current status.
             * @example PENDING
             * @enum {string}
             */
            status: "ON_HOLD" | "PENDING" | "CONFIRMED" | "PARTIALLY_SHIPPED" | "SHIPPED" | "COMPLETED" | "CANCELLED";
            /**
             * @description Why it is `ON_HOLD`.
             * @example null
             */
            holdReason: ("STOCK_SHORTAGE" | "SKU_MISSING" | "MANUAL") | null;
            /**
             * @description What the payments on record come to.
             * @enum {string}
             */
            paymentStatus: "UNPAID" | "PARTIALLY_PAID" | "PAID" | "PARTIALLY_REFUNDED" | "REFUNDED";
            /**
             * @description Where it was sold. Kept in upper case.
             * @example AMAZON
             */
            channel: string;
            /**
             * @description The channel's own number. Unique within the channel.
             * @example 112-4471-0019
             */
            externalId: string | null;
            /**
             * @description The seller's own ID for the buyer.
             * @example CUST001
             */
            customerId: string | null;
            /**
             * @description The buyer's email address.
             * @example buyer@example.com
             */
            email: string | null;
            /**
             * @description Free text.
             * @example Leave at the door.
             */
            note: string | null;
            /**
             * @description The ISO 4217 currency of all its amounts.
             * @example USD
             */
            currency: string;
            /**
             * @description The sum of the line totals.
             * @example 199.98
             */
            subtotalAmount: string;
            /**
             * @description Taken off the subtotal.
             * @example 0.00
             */
            discountAmount: string;
            /**
             * @description Charged for shipping.
             * @example 0.00
             */
            shippingAmount: string;
            /**
             * @description The tax.
             * @example 0.00
             */
            taxAmount: string;
            /**
             * @description True when the tax is inside the prices, and so is not added.
             * @example false
             */
            taxIncluded: boolean;
            /**
             * @description Subtotal, less discount, plus shipping, plus tax unless it is included.
             * @example 199.98
             */
            totalAmount: string;
            /**
             * @description The payments on record, except voided ones.
             * @example 0.00
             */
            paidAmount: string;
            /**
             * @description The refunds on record, except voided ones.
             * @example 0.00
             */
            refundedAmount: string;
            /**
             * @description What its cancelled units are worth, with their share of the discount and tax. The whole total once the order is cancelled.
             * @example 0.00
             */
            cancelledAmount: string;
            /**
             * @description What returns and refunds have taken off the amount owed.
             * @example 0.00
             */
            creditAmount: string;
            /**
             * @description What is owed (the total, less `cancelledAmount` and `creditAmount`, and at least 0), less what was paid and not refunded. Below zero, the seller owes it back. It is 0 for an order with a refund and no payment on record, which was paid elsewhere.
             * @example 199.98
             */
            balanceAmount: string;
            /** @description Its lines. */
            items: components["schemas"]["OrderItem"][];
            /** @description Null on an imported order that had none. */
            shippingAddress: components["schemas"]["Address"] | null;
            /**
             * Format: date-time
             * @description When the buyer placed it.
             * @example 2026-01-31T09:30:00.000Z
             */
            placedAt: string;
            /**
             * @description Increases with every change.
             * @example 1
             */
            version: number;
            /**
             * Format: date-time
             * @description When it was created.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it last changed.
             * @example 2026-01-31T09:30:00.000Z
             */
            updatedAt: string;
            /** @description Paths to follow. */
            links: {
                /**
                 * @description This order.
                 * @example /api/v1/orders/ord_…
                 */
                self: string;
                /**
                 * @description Its lines.
                 * @example /api/v1/orders/ord_…/items
                 */
                items: string;
                /**
                 * @description Its timeline.
                 * @example /api/v1/orders/ord_…/events
                 */
                events: string;
                /**
                 * @description Its shipments.
                 * @example /api/v1/orders/ord_…/shipments
                 */
                shipments: string;
                /**
                 * @description Where its shipments are.
                 * @example /api/v1/orders/ord_…/tracking
                 */
                tracking: string;
                /**
                 * @description Its returns.
                 * @example /api/v1/orders/ord_…/returns
                 */
                returns: string;
                /**
                 * @description Its payments and refunds.
                 * @example /api/v1/orders/ord_…/payments
                 */
                payments: string;
            };
            /** @description What this caller may do to it now. */
            actions: {
                /**
                 * @description The action.
                 * @enum {string}
                 */
                name: "confirm" | "ship" | "complete" | "hold" | "release" | "update" | "pay" | "refund" | "return" | "cancel" | "erase";
                /**
                 * @description The HTTP method.
                 * @enum {string}
                 */
                method: "POST" | "PATCH" | "DELETE";
                /**
                 * @description The path to send it to.
                 * @example /api/v1/orders/ord_01kg9w3r5efk2b7c4d8e6f0h1j/confirm
                 */
                href: string;
                /**
                 * @description The JSON Schema of the body to send.
                 * @example /api/v1/order-actions/confirm
                 */
                schema: string;
                /**
                 * @description The same action over tRPC. Its input is that body and the order's `id`.
                 * @example orders.confirm
                 */
                procedure: string;
            }[];
            /** @description With `embed=shipments`: its shipments, newest first. */
            shipments?: components["schemas"]["Shipment"][];
            /** @description With `embed=returns`: its returns, newest first. */
            returns?: components["schemas"]["Return"][];
            /** @description With `embed=payments`: its payments and refunds, newest first. */
            payments?: components["schemas"]["Payment"][];
            /** @description With `embed=events`: its timeline, newest first. */
            events?: components["schemas"]["OrderEvent"][];
        };
        /** @description An entry of an order's timeline. */
        OrderEvent: {
            /**
             * @description The event's ID.
             * @example evt_01kg9w3r5efk2b7c4d8e6f0h1m
             */
            id: string;
            /**
             * @description What happened.
             * @enum {string}
             */
            type: "order.created" | "order.updated" | "order.confirmed" | "order.held" | "order.released" | "order.shipped" | "order.cancelled" | "order.completed" | "order.returned" | "order.paid" | "order.refunded" | "shipment.voided" | "payment.voided" | "order.erased";
            /** @description The details. Only those that apply are there. */
            data: {
                /**
                 * @description The status before; null for a new order.
                 * @example null
                 */
                from: ("ON_HOLD" | "PENDING" | "CONFIRMED" | "PARTIALLY_SHIPPED" | "SHIPPED" | "COMPLETED" | "CANCELLED") | null;
                /**
                 * @description The status after.
                 * @example PENDING
                 * @enum {string}
                 */
                to: "ON_HOLD" | "PENDING" | "CONFIRMED" | "PARTIALLY_SHIPPED" | "SHIPPED" | "COMPLETED" | "CANCELLED";
                /**
                 * @description Why it was held.
                 * @enum {string}
                 */
                holdReason?: "STOCK_SHORTAGE" | "SKU_MISSING" | "MANUAL";
                /** @description What was short: the first 20 SKUs. */
                shortages?: {
                    /** @description The SKU. */
                    skuId: string;
                    /** @description Units that the order needs. */
                    needed: number;
                    /** @description Units that are available. */
                    available: number;
                }[];
                /** @description The reason that the caller gave. */
                reason?: string;
                /** @description The fields that an edit changed. */
                fields?: string[];
                /** @description The lines that an edit added, removed or changed. */
                lines?: components["schemas"]["OrderLineChange"][];
                /** @description The shipment that left or was voided. */
                shipmentId?: string;
                /** @description The return. */
                returnId?: string;
                /** @description The payment or refund that was recorded or voided. */
                paymentId?: string;
                /** @description Units shipped, voided or returned. */
                units?: number;
                /**
                 * @description What was paid, refunded or voided.
                 * @example 199.98
                 */
                amount?: string;
                /**
                 * @description What a return took off the amount owed.
                 * @example 199.98
                 */
                creditAmount?: string;
                /** @description The import that made the change. */
                taskId?: string;
            };
            actor: components["schemas"]["Actor"];
            /** @description The request that made the change. */
            requestId: string | null;
            /**
             * Format: date-time
             * @description When.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
        };
        /** @description A line as it was before or after an edit. */
        OrderEventLine: {
            /** @description Its SKU, if it had one. */
            skuId: string | null;
            /** @description Units ordered. */
            quantity: number;
            /**
             * @description The price of one unit.
             * @example 199.98
             */
            unitPrice: string;
            /** @description The order's currency at the time. */
            currency: string;
        };
        /** @description A line of an order. */
        OrderItem: {
            /**
             * @description The line's ID.
             * @example itm_01kg9w3r5efk2b7c4d8e6f0h1k
             */
            id: string;
            /**
             * @description The SKU, or null on an imported line that had none.
             * @example SKU001
             */
            skuId: string | null;
            /**
             * @description Its name when it was ordered.
             * @example Enamel mug, blue
             */
            name: string;
            /**
             * @description Units ordered.
             * @example 2
             */
            quantity: number;
            /**
             * @description Of those, shipped.
             * @example 0
             */
            shippedQuantity: number;
            /**
             * @description Of those shipped, returned.
             * @example 0
             */
            returnedQuantity: number;
            /**
             * @description Of those ordered, cancelled before they shipped.
             * @example 0
             */
            cancelledQuantity: number;
            /**
             * @description The price of one unit, with up to 4 decimals.
             * @example 99.99
             */
            unitPrice: string;
            /**
             * @description Quantity times price, rounded half up to the currency's minor unit.
             * @example 199.98
             */
            lineTotal: string;
        };
        /** @description What an edit did to one line. */
        OrderLineChange: {
            /** @description Null for a line that was added. */
            before: components["schemas"]["OrderEventLine"] | null;
            /** @description Null for a line that was removed. */
            after: components["schemas"]["OrderEventLine"] | null;
        };
        /** @description Where this page lies in the list. */
        Page: {
            /**
             * @description The size that was asked for.
             * @example 20
             */
            size: number;
            /**
             * @description Null on the last page.
             * @example null
             */
            nextCursor: string | null;
            /** @description This page's number, when paging by number. */
            number?: number;
            /** @description How many match, when paging by number. */
            total?: number;
            /** @description How many pages there are, when paging by number. */
            totalPages?: number;
        };
        /** @description Paths to follow. */
        PageLinks: {
            /** @description This page. */
            self: string;
            /**
             * @description The next page, or null on the last.
             * @example null
             */
            next: string | null;
        };
        /** @description A record of money that moved elsewhere. Waybill moves none. */
        Payment: {
            /**
             * @description The record's ID.
             * @example pay_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            id: string;
            /**
             * @description The order's ID.
             * @example ord_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            orderId: string;
            /**
             * @description Taken from the buyer, or given back.
             * @enum {string}
             */
            kind: "PAYMENT" | "REFUND";
            /**
             * @description Always positive.
             * @example 199.98
             */
            amount: string;
            /**
             * @description The order's currency at the time.
             * @example USD
             */
            currency: string;
            /**
             * @description The part of a refund that gave back no overpayment, and so lowered the amount owed.
             * @example 0.00
             */
            creditAmount: string;
            /**
             * @description The payment provider's own ID for it.
             * @example ch_4471
             */
            reference: string | null;
            /**
             * @description When it was voided. It then counts for nothing.
             * @example null
             */
            voidedAt: string | null;
            /**
             * Format: date-time
             * @description When it was recorded.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it was recorded or voided.
             * @example 2026-01-31T09:30:00.000Z
             */
            updatedAt: string;
        };
        /** @description Units to take from one bin for one order line. */
        Pick: {
            /**
             * @description The warehouse.
             * @example MAIN
             */
            warehouse: string;
            /**
             * @description The bin.
             * @example A-01-3
             */
            location: string | null;
            /**
             * @description The order line's ID.
             * @example itm_01kg9w3r5efk2b7c4d8e6f0h1k
             */
            itemId: string;
            /**
             * @description Its SKU.
             * @example SKU001
             */
            skuId: string | null;
            /**
             * @description Its name.
             * @example Enamel mug, blue
             */
            name: string;
            /**
             * @description How many.
             * @example 2
             */
            quantity: number;
            /**
             * @description The order's ID.
             * @example ord_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            orderId: string;
            /**
             * @description The order's number.
             * @example 1001
             */
            orderNumber: number;
        };
        /** @description A failure, as RFC 9457 describes it. */
        Problem: {
            /** @description The path of the page that explains this error. */
            type: string;
            /** @description The same for every error with this code. */
            title: string;
            /** @description The HTTP status. */
            status: number;
            /** @description What went wrong this time. */
            detail: string;
            /** @description The path that was asked for. */
            instance: string;
            /** @description The error, for programs to branch on. */
            code: string;
            /** @description The same as a number. */
            codeNumber: number;
            /** @description Finds the request in the log. */
            requestId: string;
            /** @description Every value at fault. Empty when the error is not about a value. */
            errors: {
                /** @description The field of the body, as a JSON Pointer. */
                pointer?: string;
                /** @description The query or path parameter. */
                parameter?: string;
                /** @description What is wrong with it. */
                detail: string;
            }[];
        };
        /** @description A group of SKUs under one name. */
        Product: {
            /**
             * @description The product's ID.
             * @example prd_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            id: string;
            /**
             * @description Its name.
             * @example Enamel mug
             */
            name: string;
            /**
             * @description Free text.
             * @example Holds 350 ml.
             */
            description: string | null;
            /** @description False makes it inactive: new orders for it are rejected. */
            active: boolean;
            /** @description Its variants. */
            skus: components["schemas"]["Sku"][];
            /**
             * @description Increases with every change.
             * @example 1
             */
            version: number;
            /**
             * Format: date-time
             * @description When it was created.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it last changed.
             * @example 2026-01-31T09:30:00.000Z
             */
            updatedAt: string;
            /** @description Paths to follow. */
            links: {
                /**
                 * @description This product.
                 * @example /api/v1/products/prd_…
                 */
                self: string;
                /**
                 * @description Its SKUs.
                 * @example /api/v1/products/prd_…/skus
                 */
                skus: string;
            };
        };
        /** @description A public JSON Web Key (RFC 7517). */
        PublicKey: {
            /**
             * @description The kind of key.
             * @enum {string}
             */
            kty: "EC" | "RSA";
            /**
             * @description Its name, repeated in the header of each JWE.
             * @example shop-2026
             */
            kid?: string;
            /**
             * @description What it is for.
             * @example enc
             */
            use?: string;
            /**
             * @description Its algorithm.
             * @example ECDH-ES+A256KW
             */
            alg?: string;
            /**
             * @description EC: the curve.
             * @example P-256
             */
            crv?: string;
            /**
             * @description EC: the x coordinate.
             * @example 33oeOk6oEzqeOuHmOx6xYvPiz20yLzlwkaLJSgVYhWk
             */
            x?: string;
            /**
             * @description EC: the y coordinate.
             * @example deIhrineIVrnQ-FdNgupN5XBTwbFRsiOA5qD1F0wiNM
             */
            y?: string;
            /**
             * @description RSA: the modulus.
             * @example sXch…
             */
            n?: string;
            /**
             * @description RSA: the exponent.
             * @example AQAB
             */
            e?: string;
        };
        /** @description One call of the API. */
        RequestLog: {
            /**
             * @description The entry's ID.
             * @example log_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            id: string;
            /**
             * @description Its `Request-Id`, which the calls of a batch share.
             * @example 0b9f6c1e-5d0a-4a57-9a43-2f6a7c1d8e90
             */
            requestId: string;
            /** @description Null without valid credentials. */
            caller: components["schemas"]["Actor"] | null;
            /**
             * @description Where it came from.
             * @example 203.0.113.7
             */
            address: string | null;
            /**
             * @description The transport that it used.
             * @enum {string}
             */
            door: "rest" | "trpc" | "graphql";
            /**
             * @description Its HTTP method.
             * @example POST
             */
            method: string;
            /**
             * @description Its path, without the query.
             * @example /api/v1/orders
             */
            path: string;
            /**
             * @description Null when it reached none.
             * @example orders.create
             */
            procedure: string | null;
            /**
             * @description The HTTP status; in a batch, this call's. 499 when the caller hung up.
             * @example 422
             */
            status: number;
            /**
             * @description How long it took.
             * @example 12.4
             */
            durationMs: number;
            /** @description Null for a success. */
            error: {
                /**
                 * @description The problem's code.
                 * @example STOCK_NOT_ENOUGH
                 */
                code: string;
                /**
                 * @description What was wrong.
                 * @example SKU001 has 5 available, and the order needs 10.
                 */
                detail: string;
            } | null;
            /**
             * @description The input, truncated if it is long. Only IDs, codes, amounts and times are kept; other values are `***`.
             * @example {
             *       "channel": "WEB",
             *       "email": "***"
             *     }
             */
            input: unknown;
            /**
             * @description The response, truncated if it is long. Only IDs, codes, amounts and times are kept; other values are `***`.
             * @example {
             *       "channel": "WEB",
             *       "email": "***"
             *     }
             */
            output: unknown;
            /**
             * Format: date-time
             * @description When it arrived.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
        };
        /** @description Shipped units that came back. */
        Return: {
            /**
             * @description The return's ID.
             * @example ret_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            id: string;
            /**
             * @description The order's ID.
             * @example ord_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            orderId: string;
            /** @description What came back. */
            items: components["schemas"]["MovedLine"][];
            /**
             * @description Whether the units go back into stock.
             * @example true
             */
            restock: boolean;
            /**
             * @description Where it was restocked, when that is one warehouse.
             * @example MAIN
             */
            warehouse: string | null;
            /**
             * @description What the buyer got back for it, recorded as a refund.
             * @example 99.99
             */
            refundAmount: string | null;
            /**
             * @description What the buyer no longer owes for it. No money moves, and it applies before the refund.
             * @example 99.99
             */
            creditAmount: string | null;
            /**
             * @description Why it came back.
             * @example Wrong size
             */
            reason: string | null;
            /**
             * Format: date-time
             * @description When it was recorded.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
        };
        /** @description A parcel that left. */
        Shipment: {
            /**
             * @description The shipment's ID.
             * @example shp_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            id: string;
            /**
             * @description The order's ID.
             * @example ord_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            orderId: string;
            /**
             * @description `VOIDED` when it turned out not to have left.
             * @enum {string}
             */
            status: "SHIPPED" | "VOIDED";
            /**
             * @description Who carries it.
             * @example DHL
             */
            carrier: string;
            /**
             * @description The carrier's number for it.
             * @example 00340000000000000017
             */
            trackingNumber: string;
            /**
             * @description Its latest event's status; null before the first.
             * @example IN_TRANSIT
             */
            trackingStatus: ("PRE_TRANSIT" | "IN_TRANSIT" | "OUT_FOR_DELIVERY" | "DELIVERED" | "FAILURE" | "UNKNOWN" | "RETURNING" | "RETURNED") | null;
            /**
             * @description A credit that the carrier's terms ask you to show beside its data. Null when there is none.
             * @example Delivered by Deutsche Post DHL Group
             */
            trackingAttribution: string | null;
            /**
             * @description Where it left from, when that is one warehouse.
             * @example MAIN
             */
            warehouse: string | null;
            /** @description What is in it. A line that came from two warehouses is listed twice. */
            items: components["schemas"]["MovedLine"][];
            /**
             * @description When it was voided.
             * @example null
             */
            voidedAt: string | null;
            /**
             * Format: date-time
             * @description When it was created.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it last changed.
             * @example 2026-01-31T09:30:00.000Z
             */
            updatedAt: string;
            /** @description Paths to follow. */
            links: {
                /**
                 * @description This shipment.
                 * @example /api/v1/shipments/shp_…
                 */
                self: string;
                /**
                 * @description Its order.
                 * @example /api/v1/orders/ord_…
                 */
                order: string;
                /**
                 * @description The tracking of its order's shipments.
                 * @example /api/v1/orders/ord_…/tracking
                 */
                tracking: string;
            };
            /** @description What this caller may do to it now. */
            actions: {
                /**
                 * @description The action.
                 * @example void
                 * @enum {string}
                 */
                name: "addTrackingEvent" | "void";
                /**
                 * @description The HTTP method.
                 * @enum {string}
                 */
                method: "POST";
                /**
                 * @description The path to send it to.
                 * @example /api/v1/shipments/shp_…/void
                 */
                href: string;
                /**
                 * @description The JSON Schema of the body to send.
                 * @example /api/v1/shipment-actions/void
                 */
                schema: string;
                /**
                 * @description The same action over tRPC. Its input is that body and the shipment's `id`.
                 * @example shipments.void
                 */
                procedure: string;
            }[];
        };
        /** @description One thing that can be ordered and stocked. */
        Sku: {
            /**
             * @description The SKU. It is text, compared exactly.
             * @example SKU001
             */
            skuId: string;
            /**
             * @description The product's ID.
             * @example prd_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            productId: string;
            /**
             * @description Its name.
             * @example Enamel mug, blue
             */
            name: string;
            /** @description The list price. */
            price: string | null;
            /**
             * @description The currency of the price.
             * @example USD
             */
            currency: string | null;
            /**
             * @description What a scanner reads, if that is not the SKU itself.
             * @example 2000000000015
             */
            barcode: string | null;
            /**
             * @description At or below this many available units, it counts as low.
             * @example 10
             */
            lowStockLevel: number | null;
            /** @description False for postage, a gift card or a service: it reserves nothing and is never short. */
            tracked: boolean;
            /**
             * @description Increases with every change.
             * @example 1
             */
            version: number;
            /**
             * Format: date-time
             * @description When it was created.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it last changed.
             * @example 2026-01-31T09:30:00.000Z
             */
            updatedAt: string;
            /** @description Paths to follow. */
            links: {
                /**
                 * @description This SKU.
                 * @example /api/v1/skus/SKU001
                 */
                self: string;
                /**
                 * @description Its stock.
                 * @example /api/v1/skus/SKU001/stock
                 */
                stock: string;
            };
        };
        /** @description A SKU's stock over all warehouses. */
        Stock: {
            /**
             * @description The SKU. It is text, compared exactly.
             * @example SKU001
             */
            skuId: string;
            /**
             * @description The SKU's name.
             * @example Enamel mug, blue
             */
            name: string;
            /** @description False when orders for it reserve nothing. */
            tracked: boolean;
            /**
             * @description At or below this many available units, it is low.
             * @example 10
             */
            lowStockLevel: number | null;
            /**
             * @description Whether it is low now.
             * @example false
             */
            low: boolean;
            /**
             * @description Units on the shelves.
             * @example 100
             */
            onHand: number;
            /**
             * @description Of those, set aside for orders.
             * @example 2
             */
            reserved: number;
            /**
             * @description `onHand` less `reserved`.
             * @example 98
             */
            available: number;
            /** @description The same for each warehouse that has stocked it. */
            warehouses: {
                /**
                 * @description The warehouse's code.
                 * @example MAIN
                 */
                code: string;
                /**
                 * @description Units on the shelves.
                 * @example 100
                 */
                onHand: number;
                /**
                 * @description Of those, set aside for orders.
                 * @example 2
                 */
                reserved: number;
                /**
                 * @description `onHand` less `reserved`.
                 * @example 98
                 */
                available: number;
                /**
                 * @description The bin where it is stored.
                 * @example A-01-3
                 */
                location: string | null;
            }[];
            /**
             * Format: date-time
             * @description When any of these figures last changed.
             * @example 2026-01-31T09:30:00.000Z
             */
            updatedAt: string;
        };
        /** @description A SKU's stock in one warehouse. */
        StockLevel: {
            /**
             * @description The SKU. It is text, compared exactly.
             * @example SKU001
             */
            skuId: string;
            /**
             * @description The warehouse's code.
             * @example MAIN
             */
            warehouse: string;
            /**
             * @description Units on the shelves.
             * @example 100
             */
            onHand: number;
            /**
             * @description Of those, set aside for orders.
             * @example 2
             */
            reserved: number;
            /**
             * @description `onHand` less `reserved`.
             * @example 98
             */
            available: number;
            /**
             * @description The bin where it is stored.
             * @example A-01-3
             */
            location: string | null;
            /**
             * @description Increases with every change.
             * @example 1
             */
            version: number;
            /**
             * Format: date-time
             * @description When it last changed.
             * @example 2026-01-31T09:30:00.000Z
             */
            updatedAt: string;
        };
        /** @description An entry of the ledger. Entries are never changed. */
        StockMovement: {
            /**
             * @description The movement's ID.
             * @example mov_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            id: string;
            /**
             * @description The warehouse's code.
             * @example MAIN
             */
            warehouse: string;
            /**
             * @description The SKU. It is text, compared exactly.
             * @example SKU001
             */
            skuId: string;
            /**
             * @description What caused it.
             * @enum {string}
             */
            kind: "COUNT" | "ADJUSTMENT" | "SHIPMENT" | "VOID" | "RETURN" | "TRANSFER";
            /**
             * @description The change in `onHand`.
             * @example 24
             */
            quantity: number;
            /**
             * @description `onHand` in that warehouse afterwards.
             * @example 124
             */
            onHandAfter: number;
            /**
             * @description Why.
             * @example Delivery 4471
             */
            reason: string | null;
            /**
             * @description The order that it belongs to.
             * @example null
             */
            orderId: string | null;
            actor: components["schemas"]["Actor"];
            /** @description The request that made it. */
            requestId: string | null;
            /**
             * Format: date-time
             * @description When.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
        };
        /** @description Units moved between two warehouses. */
        StockTransfer: {
            /**
             * @description The transfer's ID.
             * @example trf_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            id: string;
            /**
             * @description The SKU. It is text, compared exactly.
             * @example SKU001
             */
            skuId: string;
            /**
             * @description The warehouse that the units left.
             * @example MAIN
             */
            from: string;
            /**
             * @description The warehouse that they entered.
             * @example EAST
             */
            to: string;
            /**
             * @description How many.
             * @example 24
             */
            quantity: number;
            /**
             * @description Why.
             * @example Rebalancing
             */
            reason: string | null;
            /**
             * Format: date-time
             * @description When.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
        };
        /** @description Work that continues in the background after the response. */
        Task: {
            /**
             * @description The task's ID.
             * @example tsk_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            id: string;
            /**
             * @description What it does.
             * @enum {string}
             */
            type: "IMPORT" | "EXPORT";
            /**
             * @description What it works on.
             * @enum {string}
             */
            kind: "orders" | "stock";
            /**
             * @description True for an import that changes nothing.
             * @example false
             */
            dryRun: boolean;
            /**
             * @description Its current status.
             * @example SUCCEEDED
             * @enum {string}
             */
            status: "QUEUED" | "RUNNING" | "SUCCEEDED" | "FAILED" | "CANCELLED";
            /**
             * @description The name of the file that it reads or writes.
             * @example orders.csv
             */
            fileName: string | null;
            /** @description How far it has come. */
            progress: {
                /**
                 * @description Rows dealt with; for an export, orders or SKUs.
                 * @example 120
                 */
                done: number;
                /**
                 * @description How many there are in all; 0 until they have been counted.
                 * @example 120
                 */
                total: number;
            };
            /** @description Null until it ends. A cancelled import keeps what it had done. */
            result: (components["schemas"]["ImportResult"] | components["schemas"]["ExportResult"]) | null;
            /**
             * @description Null unless it is a dry run that has ended.
             * @example null
             */
            preview: components["schemas"]["ImportPreview"] | null;
            /**
             * @description Null unless it failed.
             * @example null
             */
            error: components["schemas"]["TaskError"] | null;
            actor: components["schemas"]["Actor"];
            /**
             * Format: date-time
             * @description When it was created.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it last changed.
             * @example 2026-01-31T09:30:00.000Z
             */
            updatedAt: string;
            /** @description When it ended. */
            finishedAt: string | null;
            /** @description Paths to follow. */
            links: {
                /** @description This task. */
                self: string;
                /** @description Its file, when it has one. Files are kept for 7 days. */
                file: string | null;
            };
        };
        /** @description Why a task failed. */
        TaskError: {
            /**
             * @description An error of the catalogue.
             * @example FILE_UNCLEAR
             */
            code: string;
            /**
             * @description The same as a number.
             * @example 700005
             */
            codeNumber: number;
            /** @description The same for every error with this code. */
            title: string;
            /** @description What went wrong. */
            detail: string;
            /**
             * @description The import option that resolves it.
             * @example currency
             */
            option: string | null;
        };
        /** @description Where a shipment is. */
        Tracking: {
            /**
             * @description The shipment's ID.
             * @example shp_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            shipmentId: string;
            /**
             * @description Who carries it.
             * @example DHL
             */
            carrier: string;
            /**
             * @description The carrier's number for it.
             * @example 00340000000000000017
             */
            trackingNumber: string;
            /**
             * @description Its latest event's status; null before the first.
             * @example IN_TRANSIT
             */
            status: ("PRE_TRANSIT" | "IN_TRANSIT" | "OUT_FOR_DELIVERY" | "DELIVERED" | "FAILURE" | "UNKNOWN" | "RETURNING" | "RETURNED") | null;
            /**
             * @description True while the carrier cannot be reached, or its quota is used up: these are the last known events.
             * @example false
             */
            stale: boolean;
            /**
             * @description True when the carrier has parcels with this number, and the order's address does not single one out. Their events are not taken.
             * @example false
             */
            unmatched: boolean;
            /**
             * @description A credit that the carrier's terms ask you to show beside its data. Null when there is none.
             * @example Delivered by Deutsche Post DHL Group
             */
            attribution: string | null;
            /**
             * @description When the carrier's events were deleted, as its terms ask. Null if they were not.
             * @example null
             */
            expiredAt: string | null;
            /** @description When the carrier last responded; null if it was never polled. */
            checkedAt: string | null;
            /** @description Newest first. */
            events: components["schemas"]["TrackingEvent"][];
        };
        /** @description Something that happened to a parcel. */
        TrackingEvent: {
            /**
             * @description The event's ID.
             * @example trk_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            id: string;
            /**
             * @description The shipment's ID.
             * @example shp_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            shipmentId: string;
            /**
             * @description The order's ID.
             * @example ord_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            orderId: string;
            /**
             * @description What the event says of the parcel.
             * @example IN_TRANSIT
             * @enum {string}
             */
            status: "PRE_TRANSIT" | "IN_TRANSIT" | "OUT_FOR_DELIVERY" | "DELIVERED" | "FAILURE" | "UNKNOWN" | "RETURNING" | "RETURNED";
            /**
             * @description In the carrier's words. Masked without `pii:read`, since it may say who signed.
             * @example Left the parcel centre.
             */
            description: string;
            /**
             * @description Where.
             * @example Hamburg, DE
             */
            location: string | null;
            /**
             * Format: date-time
             * @description When it happened. An estimate when there is a `localTime`.
             * @example 2026-01-31T09:30:00.000Z
             */
            occurredAt: string;
            /**
             * @description The time as the carrier wrote it, when that is only a date, or local to a place whose time zone is not known. Null when `occurredAt` is exact.
             * @example null
             */
            localTime: string | null;
            /**
             * @description A credit that the carrier's terms ask you to show beside its data. Null when there is none.
             * @example Delivered by Deutsche Post DHL Group
             */
            attribution: string | null;
        };
        /** @description A place that holds stock. */
        Warehouse: {
            /**
             * @description The warehouse's code.
             * @example MAIN
             */
            code: string;
            /**
             * @description Its name.
             * @example Main warehouse
             */
            name: string;
            /**
             * @description Where it is, as an ISO 3166 code.
             * @example US
             */
            country: string | null;
            /**
             * @description Lower numbers serve first. 100 by default.
             * @example 100
             */
            priority: number;
            /**
             * @description Increases with every change.
             * @example 1
             */
            version: number;
            /**
             * Format: date-time
             * @description When it was created.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it last changed.
             * @example 2026-01-31T09:30:00.000Z
             */
            updatedAt: string;
            /** @description Paths to follow. */
            links: {
                /**
                 * @description This warehouse.
                 * @example /api/v1/warehouses/MAIN
                 */
                self: string;
            };
        };
        /** @description One attempt at a delivery. */
        WebhookAttempt: {
            /**
             * Format: date-time
             * @description When it began.
             * @example 2026-01-31T09:30:00.000Z
             */
            at: string;
            /**
             * @description The HTTP status of the receiver's response, if there was one.
             * @example 204
             */
            status: number | null;
            /**
             * @description How long it took.
             * @example 84
             */
            durationMs: number;
            /**
             * @description Null on success. Nothing was sent when it is `WITHHELD` (the endpoint may no longer read the payload) or `ERASED` (with its order).
             * @example null
             */
            error: ("BAD_STATUS" | "REDIRECT" | "TIMEOUT" | "CONNECTION_FAILED" | "ADDRESS_REFUSED" | "SECRET_UNREADABLE" | "WITHHELD" | "ERASED") | null;
            /**
             * @description Why a connection failed, such as `ECONNREFUSED` or `CERT_HAS_EXPIRED`.
             * @example null
             */
            cause: string | null;
            /**
             * @description The wait that the receiver asked for with `Retry-After`, up to a day.
             * @example 120
             */
            retryAfterSeconds?: number;
        };
        /** @description One event for one endpoint. */
        WebhookDelivery: {
            /**
             * @description The delivery's ID.
             * @example whd_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            id: string;
            /**
             * @description The endpoint's ID.
             * @example whe_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            endpointId: string;
            /**
             * @description The `webhook-id` header: the same on every attempt.
             * @example msg_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            messageId: string;
            /**
             * @description What happened.
             * @example order.created
             * @enum {string}
             */
            type: "order.created" | "order.updated" | "order.confirmed" | "order.held" | "order.released" | "order.shipped" | "order.cancelled" | "order.completed" | "order.returned" | "order.paid" | "order.refunded" | "order.erased" | "shipment.created" | "shipment.updated" | "shipment.delivered" | "shipment.voided" | "stock.updated" | "task.succeeded" | "task.failed" | "task.cancelled" | "webhook.test";
            /**
             * @description `PENDING` for as long as it will be tried again.
             * @example SUCCEEDED
             * @enum {string}
             */
            status: "PENDING" | "SUCCEEDED" | "FAILED";
            /** @description The last 50, oldest first. */
            attempts: components["schemas"]["WebhookAttempt"][];
            /**
             * @description When it is due.
             * @example null
             */
            nextAttemptAt: string | null;
            /**
             * Format: date-time
             * @description When it was created.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
            /** @description Paths to follow. */
            links: {
                /**
                 * @description This delivery, with its payload.
                 * @example /api/v1/webhook-deliveries/whd_…
                 */
                self: string;
                /**
                 * @description Its endpoint.
                 * @example /api/v1/webhook-endpoints/whe_…
                 */
                endpoint: string;
            };
        };
        /** @description A delivery, and what it sends. */
        WebhookDeliveryWithPayload: {
            /**
             * @description The delivery's ID.
             * @example whd_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            id: string;
            /**
             * @description The endpoint's ID.
             * @example whe_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            endpointId: string;
            /**
             * @description The `webhook-id` header: the same on every attempt.
             * @example msg_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            messageId: string;
            /**
             * @description What happened.
             * @example order.created
             * @enum {string}
             */
            type: "order.created" | "order.updated" | "order.confirmed" | "order.held" | "order.released" | "order.shipped" | "order.cancelled" | "order.completed" | "order.returned" | "order.paid" | "order.refunded" | "order.erased" | "shipment.created" | "shipment.updated" | "shipment.delivered" | "shipment.voided" | "stock.updated" | "task.succeeded" | "task.failed" | "task.cancelled" | "webhook.test";
            /**
             * @description `PENDING` for as long as it will be tried again.
             * @example SUCCEEDED
             * @enum {string}
             */
            status: "PENDING" | "SUCCEEDED" | "FAILED";
            /** @description The last 50, oldest first. */
            attempts: components["schemas"]["WebhookAttempt"][];
            /**
             * @description When it is due.
             * @example null
             */
            nextAttemptAt: string | null;
            /**
             * Format: date-time
             * @description When it was created.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
            /** @description Paths to follow. */
            links: {
                /**
                 * @description This delivery, with its payload.
                 * @example /api/v1/webhook-deliveries/whd_…
                 */
                self: string;
                /**
                 * @description Its endpoint.
                 * @example /api/v1/webhook-endpoints/whe_…
                 */
                endpoint: string;
            };
            /** @description Null when it holds personal data and the caller lacks `pii:read`, or was erased with an order. */
            payload: components["schemas"]["WebhookPayload"] | null;
        };
        /** @description A URL that is notified of changes. */
        WebhookEndpoint: {
            /**
             * @description The endpoint's ID.
             * @example whe_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            id: string;
            /**
             * @description Where events are posted.
             * @example https://shop.example.com/webhooks
             */
            url: string;
            /**
             * @description The events that it gets. `order.*` is a family, and `*` all that it may read.
             * @example [
             *       "order.*",
             *       "stock.updated"
             *     ]
             */
            events: ("order.created" | "order.updated" | "order.confirmed" | "order.held" | "order.released" | "order.shipped" | "order.cancelled" | "order.completed" | "order.returned" | "order.paid" | "order.refunded" | "order.erased" | "shipment.created" | "shipment.updated" | "shipment.delivered" | "shipment.voided" | "stock.updated" | "task.succeeded" | "task.failed" | "task.cancelled" | "order.*" | "shipment.*" | "stock.*" | "task.*" | "*")[];
            /**
             * @description The client that it belongs to; null for the seller's own.
             * @example cli_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            clientId: string | null;
            /**
             * @description That client's name.
             * @example Storefront
             */
            clientName: string | null;
            /**
             * @description What its payloads may hold: the scopes that its client has now, and that whoever set its URL had then.
             * @example [
             *       "orders:read",
             *       "stock:read",
             *       "webhooks:manage"
             *     ]
             */
            scopes: ("orders:read" | "orders:write" | "stock:read" | "stock:write" | "catalog:read" | "catalog:write" | "pii:read" | "webhooks:manage" | "logs:read" | "metrics:read")[];
            /**
             * @description While false, no events are queued for it.
             * @example true
             */
            enabled: boolean;
            /**
             * @description Why it is disabled: by request, a 410 response, three days of failures, or a client that is revoked or has expired.
             * @example null
             */
            disabledReason: ("MANUAL" | "GONE" | "FAILING" | "CLIENT_INACTIVE") | null;
            /**
             * @description The first failed attempt since the last success.
             * @example null
             */
            failingSince: string | null;
            /**
             * @description While the receiver's `Retry-After` holds back all its deliveries.
             * @example null
             */
            pausedUntil: string | null;
            /**
             * @description After a rotation: until when the old secret signs too.
             * @example null
             */
            previousSecretEndsAt: string | null;
            /**
             * @description Who made it. Null if it is from before Waybill recorded that.
             * @example null
             */
            createdBy: components["schemas"]["Actor"] | null;
            /**
             * @description Who last changed its URL.
             * @example null
             */
            urlChangedBy: components["schemas"]["Actor"] | null;
            /**
             * @description Increases with every change.
             * @example 1
             */
            version: number;
            /**
             * Format: date-time
             * @description When it was created.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it last changed.
             * @example 2026-01-31T09:30:00.000Z
             */
            updatedAt: string;
            /** @description Paths to follow. */
            links: {
                /**
                 * @description This endpoint.
                 * @example /api/v1/webhook-endpoints/whe_…
                 */
                self: string;
                /**
                 * @description Its deliveries.
                 * @example /api/v1/webhook-deliveries?endpointId=whe_…
                 */
                deliveries: string;
            };
        };
        /** @description An endpoint with its new secret. */
        WebhookEndpointWithSecret: {
            /**
             * @description The endpoint's ID.
             * @example whe_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            id: string;
            /**
             * @description Where events are posted.
             * @example https://shop.example.com/webhooks
             */
            url: string;
            /**
             * @description The events that it gets. `order.*` is a family, and `*` all that it may read.
             * @example [
             *       "order.*",
             *       "stock.updated"
             *     ]
             */
            events: ("order.created" | "order.updated" | "order.confirmed" | "order.held" | "order.released" | "order.shipped" | "order.cancelled" | "order.completed" | "order.returned" | "order.paid" | "order.refunded" | "order.erased" | "shipment.created" | "shipment.updated" | "shipment.delivered" | "shipment.voided" | "stock.updated" | "task.succeeded" | "task.failed" | "task.cancelled" | "order.*" | "shipment.*" | "stock.*" | "task.*" | "*")[];
            /**
             * @description The client that it belongs to; null for the seller's own.
             * @example cli_01kg9w3r5efk2b7c4d8e6f0h1j
             */
            clientId: string | null;
            /**
             * @description That client's name.
             * @example Storefront
             */
            clientName: string | null;
            /**
             * @description What its payloads may hold: the scopes that its client has now, and that whoever set its URL had then.
             * @example [
             *       "orders:read",
             *       "stock:read",
             *       "webhooks:manage"
             *     ]
             */
            scopes: ("orders:read" | "orders:write" | "stock:read" | "stock:write" | "catalog:read" | "catalog:write" | "pii:read" | "webhooks:manage" | "logs:read" | "metrics:read")[];
            /**
             * @description While false, no events are queued for it.
             * @example true
             */
            enabled: boolean;
            /**
             * @description Why it is disabled: by request, a 410 response, three days of failures, or a client that is revoked or has expired.
             * @example null
             */
            disabledReason: ("MANUAL" | "GONE" | "FAILING" | "CLIENT_INACTIVE") | null;
            /**
             * @description The first failed attempt since the last success.
             * @example null
             */
            failingSince: string | null;
            /**
             * @description While the receiver's `Retry-After` holds back all its deliveries.
             * @example null
             */
            pausedUntil: string | null;
            /**
             * @description After a rotation: until when the old secret signs too.
             * @example null
             */
            previousSecretEndsAt: string | null;
            /**
             * @description Who made it. Null if it is from before Waybill recorded that.
             * @example null
             */
            createdBy: components["schemas"]["Actor"] | null;
            /**
             * @description Who last changed its URL.
             * @example null
             */
            urlChangedBy: components["schemas"]["Actor"] | null;
            /**
             * @description Increases with every change.
             * @example 1
             */
            version: number;
            /**
             * Format: date-time
             * @description When it was created.
             * @example 2026-01-31T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it last changed.
             * @example 2026-01-31T09:30:00.000Z
             */
            updatedAt: string;
            /** @description Paths to follow. */
            links: {
                /**
                 * @description This endpoint.
                 * @example /api/v1/webhook-endpoints/whe_…
                 */
                self: string;
                /**
                 * @description Its deliveries.
                 * @example /api/v1/webhook-deliveries?endpointId=whe_…
                 */
                deliveries: string;
            };
            /**
             * @description Verifies its deliveries. Shown once.
             * @example whsec_…
             */
            secret: string;
        };
        /** @description The body that a receiver gets. */
        WebhookPayload: {
            /**
             * @description What happened.
             * @example order.created
             * @enum {string}
             */
            type: "order.created" | "order.updated" | "order.confirmed" | "order.held" | "order.released" | "order.shipped" | "order.cancelled" | "order.completed" | "order.returned" | "order.paid" | "order.refunded" | "order.erased" | "shipment.created" | "shipment.updated" | "shipment.delivered" | "shipment.voided" | "stock.updated" | "task.succeeded" | "task.failed" | "task.cancelled" | "webhook.test";
            /**
             * Format: date-time
             * @description When it happened.
             * @example 2026-01-31T09:30:00.000Z
             */
            timestamp: string;
            /**
             * @description The order, shipment, stock or task, as the change left it.
             * @example {
             *       "id": "ord_01kg9w3r5efk2b7c4d8e6f0h1j",
             *       "status": "PENDING"
             *     }
             */
            data: {
                [key: string]: unknown;
            };
        };
        /** @description What became of an endpoint's undelivered events. */
        WebhookResendResult: {
            /**
             * @description How many deliveries are now due or being sent.
             * @example 30
             */
            queued: number;
            /**
             * @description How many cannot be sent: their payload was erased, or the endpoint may no longer read it.
             * @example 0
             */
            skipped: number;
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: {
        /** @description `bytes`: a part of the file can be asked for with `Range`. */
        "Accept-Ranges": string;
        /** @description How the response may be cached. */
        "Cache-Control": string;
        /** @description The name of the file. */
        "Content-Disposition": string;
        /** @description The language of messages. */
        "Content-Language": string;
        /** @description Which bytes these are, and the size of the whole file. */
        "Content-Range": string;
        /** @description Identifies this state of the resource, for a later conditional request. */
        ETag: string;
        /** @description When the resource last changed, as an HTTP date. */
        "Last-Modified": string;
        /** @description Related URLs (RFC 8288): the pages of a list, or a `successor-version`. */
        Link: string;
        /** @description The URL of the resource that the request created. */
        Location: string;
        /** @description The ID of this request. */
        "Request-Id": string;
        /** @description Seconds to wait before asking again. */
        "Retry-After": number;
        /** @description How to authenticate. */
        "WWW-Authenticate": string;
        /** @description The number of elements on all pages, when they have been counted. */
        "X-Total-Count": number;
    };
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    rootIndex: {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description URLs by name. */
                        links: {
                            /** @description This index. */
                            self: string;
                        } & {
                            [key: string]: string;
                        };
                    };
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orders.list": {
        parameters: {
            query?: {
                /** @description Only orders in one of these statuses. */
                status?: ("ON_HOLD" | "PENDING" | "CONFIRMED" | "PARTIALLY_SHIPPED" | "SHIPPED" | "COMPLETED" | "CANCELLED")[];
                /** @description Only orders held for one of these reasons. */
                holdReason?: ("STOCK_SHORTAGE" | "SKU_MISSING" | "MANUAL")[];
                /** @description Only orders with one of these payment statuses. */
                paymentStatus?: ("UNPAID" | "PARTIALLY_PAID" | "PAID" | "PARTIALLY_REFUNDED" | "REFUNDED")[];
                /** @description Only orders on which money is owed back, or only the others. */
                overpaid?: boolean;
                /** @description Only this currency. */
                currency?: string;
                /** @description Only this channel, in any letter case. */
                channel?: string;
                /** @description Only this customer. */
                customerId?: string;
                /** @description Only orders with this channel's number. */
                externalId?: string;
                /** @description Only orders with a line of this SKU. */
                skuId?: string;
                /** @description The earliest `placedAt`: a time, or a day in UTC. */
                startDate?: string;
                /** @description The latest `placedAt`: a time, or all of a day in UTC. */
                endDate?: string;
                /** @description Only orders with one of these IDs. */
                ids?: string[];
                /** @description Related lists to add to each order. */
                embed?: ("shipments" | "returns" | "payments" | "events")[];
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `updatedAt`, `placedAt`, `number`, `totalAmount`, `status`, `channel`, `id`. */
                sort?: string;
                /** @description Searches the ID, number, external ID, customer ID, SKUs, tracking numbers and, with `pii:read`, the name, email and phone. Accents and letter case are ignored. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["Order"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orders.create": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description Where it was sold. Kept in upper case.
                     * @example AMAZON
                     */
                    channel: string;
                    /**
                     * @description The channel's own number. Unique within the channel.
                     * @example 112-4471-0019
                     */
                    externalId?: string | null;
                    /**
                     * @description The seller's own ID for the buyer.
                     * @example CUST001
                     */
                    customerId?: string | null;
                    /**
                     * @description The buyer's email address.
                     * @example buyer@example.com
                     */
                    email?: string | null;
                    /**
                     * @description Free text.
                     * @example Leave at the door.
                     */
                    note?: string | null;
                    /**
                     * @description An ISO 4217 code. USD by default.
                     * @example USD
                     */
                    currency?: string | null;
                    /** @description Its lines. */
                    items: {
                        /**
                         * @description The SKU. It is text, compared exactly.
                         * @example SKU001
                         */
                        skuId: string;
                        /**
                         * @description The line's name. By default, the SKU's.
                         * @example null
                         */
                        name?: string | null;
                        /**
                         * @description Units ordered.
                         * @example 2
                         */
                        quantity: number;
                        /**
                         * @description The price of one unit, with up to 4 decimals.
                         * @example 99.99
                         */
                        unitPrice: string | number;
                    }[];
                    /** @description Where to ship. */
                    shippingAddress: {
                        /**
                         * @description The recipient.
                         * @example Sample Buyer
                         */
                        name: string;
                        /**
                         * @description The recipient's phone number.
                         * @example +1-555-010-0100
                         */
                        phone?: string | null;
                        /**
                         * @description An ISO 3166 code.
                         * @example US
                         */
                        country: string;
                        /**
                         * @description The state, province or county.
                         * @example CA
                         */
                        state?: string | null;
                        /**
                         * @description The city.
                         * @example Los Angeles
                         */
                        city: string;
                        /**
                         * @description The street and number.
                         * @example 1 Sample St
                         */
                        address1: string;
                        /**
                         * @description A second street line.
                         * @example null
                         */
                        address2?: string | null;
                        /**
                         * @description The postal code.
                         * @example 90001
                         */
                        zipCode?: string | null;
                    };
                    /**
                     * @description Taken off the subtotal.
                     * @example 0.00
                     */
                    discountAmount?: (string | number) | null;
                    /**
                     * @description Charged for shipping.
                     * @example 0.00
                     */
                    shippingAmount?: (string | number) | null;
                    /**
                     * @description The tax.
                     * @example 0.00
                     */
                    taxAmount?: (string | number) | null;
                    /**
                     * @description True when the tax is inside the prices, and so is not added.
                     * @example false
                     */
                    taxIncluded?: boolean | null;
                    /**
                     * @description Checked against the parts when given.
                     * @example 199.98
                     */
                    totalAmount?: (string | number) | null;
                    /**
                     * @description When the buyer placed it. Now by default.
                     * @example 2026-01-31T09:30:00.000Z
                     */
                    placedAt?: string | null;
                    /**
                     * @description Without enough stock: reject (the default), or keep the order `ON_HOLD` until stock arrives.
                     * @enum {string}
                     */
                    onShortage?: "REJECT" | "HOLD";
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orders.get": {
        parameters: {
            query?: {
                /** @description Related lists to add to each order. */
                embed?: ("shipments" | "returns" | "payments" | "events")[];
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description An HTTP date. Returns 304 if nothing has changed since. */
                "If-Modified-Since"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orders.replace": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description Where it was sold. Kept in upper case.
                     * @example AMAZON
                     */
                    channel: string;
                    /**
                     * @description The channel's own number. Unique within the channel.
                     * @example 112-4471-0019
                     */
                    externalId?: string | null;
                    /**
                     * @description The seller's own ID for the buyer.
                     * @example CUST001
                     */
                    customerId?: string | null;
                    /**
                     * @description The buyer's email address.
                     * @example buyer@example.com
                     */
                    email?: string | null;
                    /**
                     * @description Free text.
                     * @example Leave at the door.
                     */
                    note?: string | null;
                    /**
                     * @description An ISO 4217 code. USD by default.
                     * @example USD
                     */
                    currency?: string | null;
                    /** @description Its lines. */
                    items: {
                        /**
                         * @description The SKU. It is text, compared exactly.
                         * @example SKU001
                         */
                        skuId: string;
                        /**
                         * @description The line's name. By default, the SKU's.
                         * @example null
                         */
                        name?: string | null;
                        /**
                         * @description Units ordered.
                         * @example 2
                         */
                        quantity: number;
                        /**
                         * @description The price of one unit, with up to 4 decimals.
                         * @example 99.99
                         */
                        unitPrice: string | number;
                    }[];
                    /** @description Where to ship. */
                    shippingAddress: {
                        /**
                         * @description The recipient.
                         * @example Sample Buyer
                         */
                        name: string;
                        /**
                         * @description The recipient's phone number.
                         * @example +1-555-010-0100
                         */
                        phone?: string | null;
                        /**
                         * @description An ISO 3166 code.
                         * @example US
                         */
                        country: string;
                        /**
                         * @description The state, province or county.
                         * @example CA
                         */
                        state?: string | null;
                        /**
                         * @description The city.
                         * @example Los Angeles
                         */
                        city: string;
                        /**
                         * @description The street and number.
                         * @example 1 Sample St
                         */
                        address1: string;
                        /**
                         * @description A second street line.
                         * @example null
                         */
                        address2?: string | null;
                        /**
                         * @description The postal code.
                         * @example 90001
                         */
                        zipCode?: string | null;
                    };
                    /**
                     * @description Taken off the subtotal.
                     * @example 0.00
                     */
                    discountAmount?: (string | number) | null;
                    /**
                     * @description Charged for shipping.
                     * @example 0.00
                     */
                    shippingAmount?: (string | number) | null;
                    /**
                     * @description The tax.
                     * @example 0.00
                     */
                    taxAmount?: (string | number) | null;
                    /**
                     * @description True when the tax is inside the prices, and so is not added.
                     * @example false
                     */
                    taxIncluded?: boolean | null;
                    /**
                     * @description Checked against the parts when given.
                     * @example 199.98
                     */
                    totalAmount?: (string | number) | null;
                    /**
                     * @description When the buyer placed it. Now by default.
                     * @example 2026-01-31T09:30:00.000Z
                     */
                    placedAt?: string | null;
                    /**
                     * @description Without enough stock: reject (the default), or keep the order `ON_HOLD` until stock arrives.
                     * @enum {string}
                     */
                    onShortage?: "REJECT" | "HOLD";
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orders.erase": {
        parameters: {
            query?: {
                /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                version?: number;
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success, with no body. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orders.update": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /**
                     * @description Where it was sold. Kept in upper case.
                     * @example AMAZON
                     */
                    channel?: string;
                    /**
                     * @description The channel's own number. Unique within the channel.
                     * @example 112-4471-0019
                     */
                    externalId?: string | null;
                    /**
                     * @description The seller's own ID for the buyer.
                     * @example CUST001
                     */
                    customerId?: string | null;
                    /**
                     * @description The buyer's email address.
                     * @example buyer@example.com
                     */
                    email?: string | null;
                    /**
                     * @description Free text.
                     * @example Leave at the door.
                     */
                    note?: string | null;
                    /**
                     * @description An ISO 4217 code. USD by default.
                     * @example USD
                     */
                    currency?: string | null;
                    /** @description Its lines. */
                    items?: {
                        /**
                         * @description The SKU. It is text, compared exactly.
                         * @example SKU001
                         */
                        skuId: string;
                        /**
                         * @description The line's name. By default, the SKU's.
                         * @example null
                         */
                        name?: string | null;
                        /**
                         * @description Units ordered.
                         * @example 2
                         */
                        quantity: number;
                        /**
                         * @description The price of one unit, with up to 4 decimals.
                         * @example 99.99
                         */
                        unitPrice: string | number;
                    }[];
                    /** @description The parts of the address to change. */
                    shippingAddress?: {
                        /**
                         * @description The recipient.
                         * @example Sample Buyer
                         */
                        name?: string;
                        /**
                         * @description The recipient's phone number.
                         * @example +1-555-010-0100
                         */
                        phone?: string | null;
                        /**
                         * @description An ISO 3166 code.
                         * @example US
                         */
                        country?: string;
                        /**
                         * @description The state, province or county.
                         * @example CA
                         */
                        state?: string | null;
                        /**
                         * @description The city.
                         * @example Los Angeles
                         */
                        city?: string;
                        /**
                         * @description The street and number.
                         * @example 1 Sample St
                         */
                        address1?: string;
                        /**
                         * @description A second street line.
                         * @example null
                         */
                        address2?: string | null;
                        /**
                         * @description The postal code.
                         * @example 90001
                         */
                        zipCode?: string | null;
                    };
                    /**
                     * @description Taken off the subtotal.
                     * @example 0.00
                     */
                    discountAmount?: (string | number) | null;
                    /**
                     * @description Charged for shipping.
                     * @example 0.00
                     */
                    shippingAmount?: (string | number) | null;
                    /**
                     * @description The tax.
                     * @example 0.00
                     */
                    taxAmount?: (string | number) | null;
                    /**
                     * @description True when the tax is inside the prices, and so is not added.
                     * @example false
                     */
                    taxIncluded?: boolean | null;
                    /**
                     * @description Checked against the parts when given.
                     * @example 199.98
                     */
                    totalAmount?: (string | number) | null;
                    /**
                     * Format: date-time
                     * @description When the buyer placed it.
                     * @example 2026-01-31T09:30:00.000Z
                     */
                    placedAt?: string;
                    /**
                     * @description Without enough stock: reject (the default), or keep the order `ON_HOLD` until stock arrives.
                     * @enum {string}
                     */
                    onShortage?: "REJECT" | "HOLD";
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
                "application/merge-patch+json": {
                    /**
                     * @description Where it was sold. Kept in upper case.
                     * @example AMAZON
                     */
                    channel?: string;
                    /**
                     * @description The channel's own number. Unique within the channel.
                     * @example 112-4471-0019
                     */
                    externalId?: string | null;
                    /**
                     * @description The seller's own ID for the buyer.
                     * @example CUST001
                     */
                    customerId?: string | null;
                    /**
                     * @description The buyer's email address.
                     * @example buyer@example.com
                     */
                    email?: string | null;
                    /**
                     * @description Free text.
                     * @example Leave at the door.
                     */
                    note?: string | null;
                    /**
                     * @description An ISO 4217 code. USD by default.
                     * @example USD
                     */
                    currency?: string | null;
                    /** @description Its lines. */
                    items?: {
                        /**
                         * @description The SKU. It is text, compared exactly.
                         * @example SKU001
                         */
                        skuId: string;
                        /**
                         * @description The line's name. By default, the SKU's.
                         * @example null
                         */
                        name?: string | null;
                        /**
                         * @description Units ordered.
                         * @example 2
                         */
                        quantity: number;
                        /**
                         * @description The price of one unit, with up to 4 decimals.
                         * @example 99.99
                         */
                        unitPrice: string | number;
                    }[];
                    /** @description The parts of the address to change. */
                    shippingAddress?: {
                        /**
                         * @description The recipient.
                         * @example Sample Buyer
                         */
                        name?: string;
                        /**
                         * @description The recipient's phone number.
                         * @example +1-555-010-0100
                         */
                        phone?: string | null;
                        /**
                         * @description An ISO 3166 code.
                         * @example US
                         */
                        country?: string;
                        /**
                         * @description The state, province or county.
                         * @example CA
                         */
                        state?: string | null;
                        /**
                         * @description The city.
                         * @example Los Angeles
                         */
                        city?: string;
                        /**
                         * @description The street and number.
                         * @example 1 Sample St
                         */
                        address1?: string;
                        /**
                         * @description A second street line.
                         * @example null
                         */
                        address2?: string | null;
                        /**
                         * @description The postal code.
                         * @example 90001
                         */
                        zipCode?: string | null;
                    };
                    /**
                     * @description Taken off the subtotal.
                     * @example 0.00
                     */
                    discountAmount?: (string | number) | null;
                    /**
                     * @description Charged for shipping.
                     * @example 0.00
                     */
                    shippingAmount?: (string | number) | null;
                    /**
                     * @description The tax.
                     * @example 0.00
                     */
                    taxAmount?: (string | number) | null;
                    /**
                     * @description True when the tax is inside the prices, and so is not added.
                     * @example false
                     */
                    taxIncluded?: boolean | null;
                    /**
                     * @description Checked against the parts when given.
                     * @example 199.98
                     */
                    totalAmount?: (string | number) | null;
                    /**
                     * Format: date-time
                     * @description When the buyer placed it.
                     * @example 2026-01-31T09:30:00.000Z
                     */
                    placedAt?: string;
                    /**
                     * @description Without enough stock: reject (the default), or keep the order `ON_HOLD` until stock arrives.
                     * @enum {string}
                     */
                    onShortage?: "REJECT" | "HOLD";
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orders.confirm": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orders.complete": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orders.hold": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                    /**
                     * @description Why, for the timeline.
                     * @example Checking the address.
                     */
                    reason?: string | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orders.release": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                    /**
                     * @description If its stock has gone meanwhile: reject (the default), or let it wait for stock.
                     * @enum {string}
                     */
                    onShortage?: "REJECT" | "HOLD";
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orders.cancel": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                    /**
                     * @description Why, for the timeline.
                     * @example The buyer asked.
                     */
                    reason?: string | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orders.assignSku": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
                /** @description The line's ID. */
                itemId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                    /**
                     * @description The SKU. It is text, compared exactly.
                     * @example SKU001
                     */
                    skuId: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orders.shortages": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Empty unless the order is held and its stock is not there. */
                        shortages: {
                            /** @description The SKU. */
                            skuId: string;
                            /** @description Units that the order needs. */
                            needed: number;
                            /** @description Units that are available. */
                            available: number;
                            /** @description The SKU's name. */
                            name: string;
                        }[];
                    };
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orders.items": {
        parameters: {
            query?: {
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `position`, `name`, `quantity`, `lineTotal`. */
                sort?: string;
                /** @description Searches SKUs and names. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["OrderItem"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orders.events": {
        parameters: {
            query?: {
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `id`. */
                sort?: string;
                /** @description Searches the types. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["OrderEvent"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orders.ship": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                    /**
                     * @description Who carries it.
                     * @example DHL
                     */
                    carrier: string;
                    /**
                     * @description The carrier's number for it.
                     * @example 00340000000000000017
                     */
                    trackingNumber: string;
                    /** @description Where it leaves from. By default, wherever its units are reserved. */
                    warehouse?: string | null;
                    /** @description What is in it. By default, all that is left. */
                    items?: {
                        /**
                         * @description The line's ID.
                         * @example itm_01kg9w3r5efk2b7c4d8e6f0h1k
                         */
                        itemId: string;
                        /**
                         * @description How many.
                         * @example 1
                         */
                        quantity: number;
                    }[] | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "orderBatches.create": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Each as `POST /orders` takes it. */
                    orders: ({
                        /**
                         * @description Where it was sold. Kept in upper case.
                         * @example AMAZON
                         */
                        channel: string;
                        /**
                         * @description The channel's own number. Unique within the channel.
                         * @example 112-4471-0019
                         */
                        externalId?: string | null;
                        /**
                         * @description The seller's own ID for the buyer.
                         * @example CUST001
                         */
                        customerId?: string | null;
                        /**
                         * @description The buyer's email address.
                         * @example buyer@example.com
                         */
                        email?: string | null;
                        /**
                         * @description Free text.
                         * @example Leave at the door.
                         */
                        note?: string | null;
                        /**
                         * @description An ISO 4217 code. USD by default.
                         * @example USD
                         */
                        currency?: string | null;
                        /** @description Its lines. */
                        items: {
                            /**
                             * @description The SKU. It is text, compared exactly.
                             * @example SKU001
                             */
                            skuId: string;
                            /**
                             * @description The line's name. By default, the SKU's.
                             * @example null
                             */
                            name?: string | null;
                            /**
                             * @description Units ordered.
                             * @example 2
                             */
                            quantity: number;
                            /**
                             * @description The price of one unit, with up to 4 decimals.
                             * @example 99.99
                             */
                            unitPrice: string | number;
                        }[];
                        /** @description Where to ship. */
                        shippingAddress: {
                            /**
                             * @description The recipient.
                             * @example Sample Buyer
                             */
                            name: string;
                            /**
                             * @description The recipient's phone number.
                             * @example +1-555-010-0100
                             */
                            phone?: string | null;
                            /**
                             * @description An ISO 3166 code.
                             * @example US
                             */
                            country: string;
                            /**
                             * @description The state, province or county.
                             * @example CA
                             */
                            state?: string | null;
                            /**
                             * @description The city.
                             * @example Los Angeles
                             */
                            city: string;
                            /**
                             * @description The street and number.
                             * @example 1 Sample St
                             */
                            address1: string;
                            /**
                             * @description A second street line.
                             * @example null
                             */
                            address2?: string | null;
                            /**
                             * @description The postal code.
                             * @example 90001
                             */
                            zipCode?: string | null;
                        };
                        /**
                         * @description Taken off the subtotal.
                         * @example 0.00
                         */
                        discountAmount?: (string | number) | null;
                        /**
                         * @description Charged for shipping.
                         * @example 0.00
                         */
                        shippingAmount?: (string | number) | null;
                        /**
                         * @description The tax.
                         * @example 0.00
                         */
                        taxAmount?: (string | number) | null;
                        /**
                         * @description True when the tax is inside the prices, and so is not added.
                         * @example false
                         */
                        taxIncluded?: boolean | null;
                        /**
                         * @description Checked against the parts when given.
                         * @example 199.98
                         */
                        totalAmount?: (string | number) | null;
                        /**
                         * @description When the buyer placed it. Now by default.
                         * @example 2026-01-31T09:30:00.000Z
                         */
                        placedAt?: string | null;
                        /**
                         * @description Without enough stock: reject (the default), or keep the order `ON_HOLD` until stock arrives.
                         * @enum {string}
                         */
                        onShortage?: "REJECT" | "HOLD";
                    } | unknown)[];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description One for each order, in the same sequence. */
                        results: {
                            /**
                             * @description What `POST /orders` would have returned.
                             * @example 201
                             */
                            status: number;
                            /** @description Null when it was rejected. */
                            order: components["schemas"]["Order"] | null;
                            /**
                             * @description Null when it was created.
                             * @example null
                             */
                            error: components["schemas"]["Problem"] | null;
                        }[];
                    };
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "shipments.pickList": {
        parameters: {
            query?: {
                /** @description By default, the 1000 oldest orders that are ready to ship. About 150 IDs fit in a URL that any proxy takes, so ask for more in parts. */
                orderIds?: string[];
                /** @description Only the `picks` of this warehouse. */
                warehouse?: string;
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description By warehouse, bin and SKU; SKUs with no bin come last. */
                        picks: components["schemas"]["Pick"][];
                        /** @description Lines of untracked SKUs, by SKU. They belong to no warehouse, so `warehouse` does not filter them. */
                        untracked: {
                            /**
                             * @description The order line's ID.
                             * @example itm_01kg9w3r5efk2b7c4d8e6f0h1k
                             */
                            itemId: string;
                            /**
                             * @description Its SKU.
                             * @example SKU001
                             */
                            skuId: string | null;
                            /**
                             * @description Its name.
                             * @example Enamel mug, blue
                             */
                            name: string;
                            /**
                             * @description How many.
                             * @example 2
                             */
                            quantity: number;
                            /**
                             * @description The order's ID.
                             * @example ord_01kg9w3r5efk2b7c4d8e6f0h1j
                             */
                            orderId: string;
                            /**
                             * @description The order's number.
                             * @example 1001
                             */
                            orderNumber: number;
                        }[];
                        /** @description Those of `orderIds` with nothing on the list: held, cancelled or shipped orders, and those reserved in other warehouses. Unknown and erased orders are not named. */
                        skipped: {
                            /**
                             * @description The order's ID.
                             * @example ord_01kg9w3r5efk2b7c4d8e6f0h1j
                             */
                            orderId: string;
                            /**
                             * @description The order's number.
                             * @example 1001
                             */
                            orderNumber: number;
                            /**
                             * @description The order's status.
                             * @example ON_HOLD
                             * @enum {string}
                             */
                            status: "ON_HOLD" | "PENDING" | "CONFIRMED" | "PARTIALLY_SHIPPED" | "SHIPPED" | "COMPLETED" | "CANCELLED";
                        }[];
                        /**
                         * @description True when more than 1000 orders are ready, and the newest are not on the list.
                         * @example false
                         */
                        hasMore: boolean;
                    };
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "shipments.list": {
        parameters: {
            query?: {
                /** @description Only shipments with this whole tracking number, in any letter case. */
                trackingNumber?: string;
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `id`. */
                sort?: string;
                /** @description Searches carriers and tracking numbers. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["Shipment"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "shipments.listOfOrder": {
        parameters: {
            query?: {
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `id`. */
                sort?: string;
                /** @description Searches carriers and tracking numbers. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["Shipment"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "shipments.get": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description An HTTP date. Returns 304 if nothing has changed since. */
                "If-Modified-Since"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The shipment's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Shipment"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "shipments.void": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The shipment's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Shipment"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "shipments.tracking": {
        parameters: {
            query?: {
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `id`. */
                sort?: string;
                /** @description Searches carriers and tracking numbers. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["Tracking"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "shipments.addTrackingEvent": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The shipment's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description What the event says of the parcel.
                     * @example IN_TRANSIT
                     * @enum {string}
                     */
                    status: "PRE_TRANSIT" | "IN_TRANSIT" | "OUT_FOR_DELIVERY" | "DELIVERED" | "FAILURE" | "UNKNOWN" | "RETURNING" | "RETURNED";
                    /**
                     * @description In the carrier's words.
                     * @example Left the parcel centre.
                     */
                    description?: string | null;
                    /**
                     * @description Where.
                     * @example Hamburg, DE
                     */
                    location?: string | null;
                    /**
                     * @description When it happened. Now by default.
                     * @example 2026-01-31T09:30:00Z
                     */
                    occurredAt?: string | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TrackingEvent"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "returns.list": {
        parameters: {
            query?: {
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `id`. */
                sort?: string;
                /** @description Searches reasons. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["Return"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "returns.create": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                    /** @description What came back. */
                    items: {
                        /**
                         * @description The line's ID.
                         * @example itm_01kg9w3r5efk2b7c4d8e6f0h1k
                         */
                        itemId: string;
                        /**
                         * @description How many.
                         * @example 1
                         */
                        quantity: number;
                    }[];
                    /**
                     * @description Whether the units go back into stock.
                     * @example true
                     */
                    restock: boolean;
                    /** @description Where to restock. By default, where each unit was shipped from. */
                    warehouse?: string | null;
                    /**
                     * @description What the buyer got back for it, recorded as a refund.
                     * @example 99.99
                     */
                    refundAmount?: (string | number) | null;
                    /**
                     * @description What the buyer no longer owes for it. No money moves, and it applies before the refund.
                     * @example 99.99
                     */
                    creditAmount?: (string | number) | null;
                    /**
                     * @description Why it came back.
                     * @example Wrong size
                     */
                    reason?: string | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Return"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "returns.get": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description An HTTP date. Returns 304 if nothing has changed since. */
                "If-Modified-Since"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
                /** @description The return's ID. */
                returnId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Return"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "payments.list": {
        parameters: {
            query?: {
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `id`. */
                sort?: string;
                /** @description Searches references. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["Payment"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "payments.create": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                    /**
                     * @description In the order's currency.
                     * @example 199.98
                     */
                    amount: string | number;
                    /**
                     * @description The payment provider's own ID for it.
                     * @example ch_4471
                     */
                    reference?: string | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "payments.refund": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                    /**
                     * @description In the order's currency.
                     * @example 199.98
                     */
                    amount: string | number;
                    /**
                     * @description The payment provider's own ID for it.
                     * @example ch_4471
                     */
                    reference?: string | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "payments.void": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
                /** @description The record's ID. */
                paymentId: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "payments.get": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description An HTTP date. Returns 304 if nothing has changed since. */
                "If-Modified-Since"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The order's ID. */
                id: string;
                /** @description The record's ID. */
                paymentId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "products.list": {
        parameters: {
            query?: {
                /** @description Only active products, or only inactive ones. */
                active?: boolean;
                /** @description Only these products, in one page unless `size` is given. Unknown ones are left out. */
                ids?: string[];
                /** @description How many to return. By default 20, or all that were asked for by ID. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `updatedAt`, `name`, `id`. */
                sort?: string;
                /** @description Searches names, SKUs and barcodes, ignoring accents and letter case. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["Product"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "products.create": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description Its name.
                     * @example Enamel mug
                     */
                    name: string;
                    /**
                     * @description Free text.
                     * @example Holds 350 ml.
                     */
                    description?: string | null;
                    /** @description False makes it inactive: new orders for it are rejected. */
                    active?: boolean;
                    /**
                     * @description Its variants, each with stock of its own.
                     * @default []
                     */
                    skus?: {
                        /**
                         * @description The SKU. It is text, compared exactly.
                         * @example SKU001
                         */
                        skuId: string;
                        /**
                         * @description Its name. By default, the product's.
                         * @example Enamel mug, blue
                         */
                        name?: string;
                        /**
                         * @description The list price, offered when staff enter an order.
                         * @example 99.99
                         */
                        price?: (string | number) | null;
                        /**
                         * @description The currency of the price. USD by default.
                         * @example USD
                         */
                        currency?: string | null;
                        /**
                         * @description What a scanner reads, if that is not the SKU itself.
                         * @example 2000000000015
                         */
                        barcode?: string | null;
                        /**
                         * @description At or below this many available units, it counts as low.
                         * @example 10
                         */
                        lowStockLevel?: number | null;
                        /** @description False for postage, a gift card or a service: it reserves nothing and is never short. */
                        tracked?: boolean;
                    }[];
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Product"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "products.get": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description An HTTP date. Returns 304 if nothing has changed since. */
                "If-Modified-Since"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The product's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Product"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "products.delete": {
        parameters: {
            query?: {
                /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                version?: number;
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The product's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success, with no body. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "products.update": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The product's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /**
                     * @description Its name.
                     * @example Enamel mug
                     */
                    name?: string;
                    /**
                     * @description Free text.
                     * @example Holds 350 ml.
                     */
                    description?: string | null;
                    /** @description False makes it inactive: new orders for it are rejected. */
                    active?: boolean;
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
                "application/merge-patch+json": {
                    /**
                     * @description Its name.
                     * @example Enamel mug
                     */
                    name?: string;
                    /**
                     * @description Free text.
                     * @example Holds 350 ml.
                     */
                    description?: string | null;
                    /** @description False makes it inactive: new orders for it are rejected. */
                    active?: boolean;
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Product"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "skus.listOfProduct": {
        parameters: {
            query?: {
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `name`, `skuId`. */
                sort?: string;
                /** @description Searches SKUs, names and barcodes, ignoring accents and letter case. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The product's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["Sku"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "skus.create": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The product's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description The SKU. It is text, compared exactly.
                     * @example SKU001
                     */
                    skuId: string;
                    /**
                     * @description Its name. By default, the product's.
                     * @example Enamel mug, blue
                     */
                    name?: string;
                    /**
                     * @description The list price, offered when staff enter an order.
                     * @example 99.99
                     */
                    price?: (string | number) | null;
                    /**
                     * @description The currency of the price. USD by default.
                     * @example USD
                     */
                    currency?: string | null;
                    /**
                     * @description What a scanner reads, if that is not the SKU itself.
                     * @example 2000000000015
                     */
                    barcode?: string | null;
                    /**
                     * @description At or below this many available units, it counts as low.
                     * @example 10
                     */
                    lowStockLevel?: number | null;
                    /** @description False for postage, a gift card or a service: it reserves nothing and is never short. */
                    tracked?: boolean;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Sku"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "skus.get": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description An HTTP date. Returns 304 if nothing has changed since. */
                "If-Modified-Since"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The SKU. It is text, compared exactly. */
                skuId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Sku"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "skus.delete": {
        parameters: {
            query?: {
                /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                version?: number;
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The SKU. It is text, compared exactly. */
                skuId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success, with no body. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "skus.update": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The SKU. It is text, compared exactly. */
                skuId: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /**
                     * @description Its name. By default, the product's.
                     * @example Enamel mug, blue
                     */
                    name?: string;
                    /**
                     * @description The list price, offered when staff enter an order.
                     * @example 99.99
                     */
                    price?: (string | number) | null;
                    /**
                     * @description The currency of the price. USD by default.
                     * @example USD
                     */
                    currency?: string | null;
                    /**
                     * @description What a scanner reads, if that is not the SKU itself.
                     * @example 2000000000015
                     */
                    barcode?: string | null;
                    /**
                     * @description At or below this many available units, it counts as low.
                     * @example 10
                     */
                    lowStockLevel?: number | null;
                    /** @description False for postage, a gift card or a service: it reserves nothing and is never short. */
                    tracked?: boolean;
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
                "application/merge-patch+json": {
                    /**
                     * @description Its name. By default, the product's.
                     * @example Enamel mug, blue
                     */
                    name?: string;
                    /**
                     * @description The list price, offered when staff enter an order.
                     * @example 99.99
                     */
                    price?: (string | number) | null;
                    /**
                     * @description The currency of the price. USD by default.
                     * @example USD
                     */
                    currency?: string | null;
                    /**
                     * @description What a scanner reads, if that is not the SKU itself.
                     * @example 2000000000015
                     */
                    barcode?: string | null;
                    /**
                     * @description At or below this many available units, it counts as low.
                     * @example 10
                     */
                    lowStockLevel?: number | null;
                    /** @description False for postage, a gift card or a service: it reserves nothing and is never short. */
                    tracked?: boolean;
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Sku"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "skus.list": {
        parameters: {
            query?: {
                /** @description Only these SKUs, in one page unless `size` is given. Unknown ones are left out. */
                skuIds?: string[];
                /** @description How many to return. By default 20, or all that were asked for by ID. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `name`, `skuId`. */
                sort?: string;
                /** @description Searches SKUs, names and barcodes, ignoring accents and letter case. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["Sku"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "warehouses.list": {
        parameters: {
            query?: {
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `priority`, `name`, `code`. */
                sort?: string;
                /** @description Searches codes and names. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["Warehouse"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "warehouses.create": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description Its name.
                     * @example Main warehouse
                     */
                    name: string;
                    /**
                     * @description Where it is, as an ISO 3166 code.
                     * @example US
                     */
                    country?: string | null;
                    /**
                     * @description Lower numbers serve first. 100 by default.
                     * @example 100
                     */
                    priority?: number;
                    /**
                     * @description The warehouse's code.
                     * @example MAIN
                     */
                    code: string;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Warehouse"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "warehouses.get": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description An HTTP date. Returns 304 if nothing has changed since. */
                "If-Modified-Since"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The warehouse's code. */
                code: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Warehouse"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "warehouses.delete": {
        parameters: {
            query?: {
                /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                version?: number;
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The warehouse's code. */
                code: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success, with no body. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "warehouses.update": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The warehouse's code. */
                code: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /**
                     * @description Its name.
                     * @example Main warehouse
                     */
                    name?: string;
                    /**
                     * @description Where it is, as an ISO 3166 code.
                     * @example US
                     */
                    country?: string | null;
                    /**
                     * @description Lower numbers serve first. 100 by default.
                     * @example 100
                     */
                    priority?: number;
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
                "application/merge-patch+json": {
                    /**
                     * @description Its name.
                     * @example Main warehouse
                     */
                    name?: string;
                    /**
                     * @description Where it is, as an ISO 3166 code.
                     * @example US
                     */
                    country?: string | null;
                    /**
                     * @description Lower numbers serve first. 100 by default.
                     * @example 100
                     */
                    priority?: number;
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Warehouse"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "locations.list": {
        parameters: {
            query?: {
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `code`. */
                sort?: string;
                /** @description Searches codes and names. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The warehouse's code. */
                warehouse: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["Location"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "locations.create": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The warehouse's code. */
                warehouse: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description The bin's code. Pick lists are sorted by it.
                     * @example A-01-3
                     */
                    code: string;
                    /**
                     * @description A description.
                     * @example Aisle A, top shelf
                     */
                    name?: string | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Location"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "locations.get": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description An HTTP date. Returns 304 if nothing has changed since. */
                "If-Modified-Since"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The warehouse's code. */
                warehouse: string;
                /** @description The bin's code. Pick lists are sorted by it. */
                location: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Location"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "locations.delete": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The warehouse's code. */
                warehouse: string;
                /** @description The bin's code. Pick lists are sorted by it. */
                location: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success, with no body. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "stock.get": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description An HTTP date. Returns 304 if nothing has changed since. */
                "If-Modified-Since"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The SKU. It is text, compared exactly. */
                skuId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Stock"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "stock.list": {
        parameters: {
            query?: {
                /** @description Only SKUs that this warehouse has stocked. */
                warehouse?: string;
                /** @description Only SKUs with exactly this SKU or barcode, as a scanner reads it. */
                code?: string;
                /** @description Only SKUs that are low, or only those that are not. */
                low?: boolean;
                /** @description Only these SKUs, in one page unless `size` is given. Unknown ones are left out. */
                skuIds?: string[];
                /** @description How many to return. By default 20, or all that were asked for by ID. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `name`, `skuId`. */
                sort?: string;
                /** @description Searches SKUs, names and barcodes, ignoring accents and letter case. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["Stock"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "stock.level": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description An HTTP date. Returns 304 if nothing has changed since. */
                "If-Modified-Since"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The warehouse's code. */
                code: string;
                /** @description The SKU. It is text, compared exactly. */
                skuId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockLevel"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "stock.count": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The warehouse's code. */
                code: string;
                /** @description The SKU. It is text, compared exactly. */
                skuId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description The units that were counted.
                     * @example 100
                     */
                    onHand: number;
                    /**
                     * @description The bin where it is stored. Unchanged when left out.
                     * @example A-01-3
                     */
                    location?: string | null;
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockLevel"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "stock.relocate": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The warehouse's code. */
                code: string;
                /** @description The SKU. It is text, compared exactly. */
                skuId: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /**
                     * @description The bin where it is stored. Unchanged when left out.
                     * @example A-01-3
                     */
                    location?: string | null;
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
                "application/merge-patch+json": {
                    /**
                     * @description The bin where it is stored. Unchanged when left out.
                     * @example A-01-3
                     */
                    location?: string | null;
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockLevel"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "stockMovements.list": {
        parameters: {
            query?: {
                /** @description Only this SKU. */
                skuId?: string;
                /** @description Only this warehouse. */
                warehouse?: string;
                /** @description Only these kinds. */
                kind?: ("COUNT" | "ADJUSTMENT" | "SHIPMENT" | "VOID" | "RETURN" | "TRANSFER")[];
                /** @description The earliest `createdAt`: a time, or a day in UTC. */
                startDate?: string;
                /** @description The latest `createdAt`: a time, or all of a day in UTC. */
                endDate?: string;
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `quantity`, `id`. */
                sort?: string;
                /** @description Searches SKUs and reasons. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["StockMovement"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "stockMovements.create": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description The warehouse's code.
                     * @example MAIN
                     */
                    warehouse: string;
                    /**
                     * @description The SKU. It is text, compared exactly.
                     * @example SKU001
                     */
                    skuId: string;
                    /**
                     * @description Positive brings units in, negative takes them out.
                     * @example 24
                     */
                    quantity: number;
                    /**
                     * @description Why, for the ledger.
                     * @example Delivery 4471
                     */
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockMovement"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "stockMovements.get": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description An HTTP date. Returns 304 if nothing has changed since. */
                "If-Modified-Since"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The movement's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockMovement"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "stockTransfers.list": {
        parameters: {
            query?: {
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `id`. */
                sort?: string;
                /** @description Searches SKUs and reasons. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["StockTransfer"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "stockTransfers.create": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description The SKU. It is text, compared exactly.
                     * @example SKU001
                     */
                    skuId: string;
                    /**
                     * @description The warehouse that the units leave.
                     * @example MAIN
                     */
                    from: string;
                    /**
                     * @description The warehouse that they enter.
                     * @example EAST
                     */
                    to: string;
                    /**
                     * @description How many.
                     * @example 24
                     */
                    quantity: number;
                    /**
                     * @description Why, for the ledger.
                     * @example Rebalancing
                     */
                    reason?: string | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockTransfer"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "stockTransfers.get": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description An HTTP date. Returns 304 if nothing has changed since. */
                "If-Modified-Since"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The transfer's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockTransfer"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "imports.create": {
        parameters: {
            query?: {
                /** @description What the file holds. Each stock row is a count. */
                kind?: "orders" | "stock";
                /** @description How the file is laid out. Detected by default. */
                format?: "table" | "shopify" | "amazon" | "amazon-all-orders" | "ebay" | "etsy" | "waybill";
                /** @description The encoding of a text file. Detected by default. */
                encoding?: "utf-8" | "utf-16le" | "utf-16be" | "windows-1252" | "gb18030" | "big5" | "shift_jis" | "euc-kr" | "windows-1250" | "windows-1251" | "macintosh";
                /** @description The sheet of a workbook that has several tables. */
                sheet?: string;
                /** @description The channel of its orders. By default the format's own, such as `SHOPIFY`, or else `IMPORT`. */
                channel?: string;
                /** @description The currency of rows that name none. */
                currency?: string;
                /** @description The zone of times that have no offset. */
                timeZone?: string;
                /** @description How to read `03/04/2026`, where the file does not tell. */
                dateOrder?: "DMY" | "MDY";
                /** @description How to read `1,234`, where the file does not tell. */
                decimalMark?: "point" | "comma";
                /** @description Field → header, as JSON, for columns whose headers are not recognised. It is remembered for files with the same headers. */
                mapping?: {
                    [key: string]: string;
                };
                /** @description The warehouse of stock rows that name none. */
                warehouse?: string;
                /** @description All its new orders are past sales: `SHIPPED`, and touching no stock. */
                asHistory?: boolean;
                /** @description Reports what the import would do, with a `preview`, and changes nothing. */
                dryRun?: boolean;
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        /** @description CSV or other separated text, xlsx, or an NDJSON export; also gzipped or zipped. */
        requestBody: {
            content: {
                "application/octet-stream": Blob;
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description CSV or other separated text, xlsx, or an NDJSON export; also gzipped or zipped.
                     */
                    file: Blob;
                };
            };
        };
        responses: {
            /** @description Accepted. The work continues in the background. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Task"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "exports.create": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /**
                     * @description What to export.
                     * @default orders
                     * @enum {string}
                     */
                    kind?: "orders" | "stock";
                    /**
                     * @description The kind of file.
                     * @default csv
                     * @enum {string}
                     */
                    format?: "csv" | "xlsx" | "ndjson";
                    /** @description Only orders in one of these statuses. */
                    status?: ("ON_HOLD" | "PENDING" | "CONFIRMED" | "PARTIALLY_SHIPPED" | "SHIPPED" | "COMPLETED" | "CANCELLED")[];
                    /** @description Only orders held for one of these reasons. */
                    holdReason?: ("STOCK_SHORTAGE" | "SKU_MISSING" | "MANUAL")[];
                    /** @description Only orders with one of these payment statuses. */
                    paymentStatus?: ("UNPAID" | "PARTIALLY_PAID" | "PAID" | "PARTIALLY_REFUNDED" | "REFUNDED")[];
                    /** @description Only orders on which money is owed back, or only the others. */
                    overpaid?: boolean;
                    /**
                     * @description Only this currency.
                     * @example USD
                     */
                    currency?: string;
                    /**
                     * @description Only this channel, in any letter case.
                     * @example AMAZON
                     */
                    channel?: string;
                    /** @description Only this customer. */
                    customerId?: string;
                    /** @description Only orders with this channel's number. */
                    externalId?: string;
                    /**
                     * @description Only orders with a line of this SKU.
                     * @example SKU001
                     */
                    skuId?: string;
                    /** @description The earliest `placedAt`: a time, or a day in UTC. */
                    startDate?: string;
                    /** @description The latest `placedAt`: a time, or all of a day in UTC. */
                    endDate?: string;
                    /**
                     * @description Only SKUs that this warehouse has stocked.
                     * @example MAIN
                     */
                    warehouse?: string;
                    /** @description Only SKUs with exactly this SKU or barcode, as a scanner reads it. */
                    code?: string;
                    /** @description Only SKUs that are low, or only those that are not. */
                    low?: boolean;
                    /** @description Searches what the list of that kind searches. */
                    q?: string;
                };
            };
        };
        responses: {
            /** @description Accepted. The work continues in the background. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Task"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "tasks.get": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description An HTTP date. Returns 304 if nothing has changed since. */
                "If-Modified-Since"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The task's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Task"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "tasks.list": {
        parameters: {
            query?: {
                /** @description Only tasks in one of these statuses. */
                status?: ("QUEUED" | "RUNNING" | "SUCCEEDED" | "FAILED" | "CANCELLED")[];
                /** @description Only imports, or only exports. */
                type?: "IMPORT" | "EXPORT";
                /** @description Only dry runs, or only the others. */
                dryRun?: boolean;
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `id`. */
                sort?: string;
                /** @description Searches file names. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["Task"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "tasks.cancel": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The task's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Task"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "tasks.file": {
        parameters: {
            query?: never;
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description An HTTP date. Returns 304 if nothing has changed since. */
                "If-Modified-Since"?: string;
                /** @description One range of bytes, such as `bytes=0-1023`. */
                Range?: string;
                /** @description An `ETag` or a date. If the file has changed, all of it is sent. */
                "If-Range"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The task's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "*/*": Blob;
                };
            };
            /** @description The part of the file that `Range` asked for. */
            206: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "*/*": Blob;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhookEndpoints.list": {
        parameters: {
            query?: {
                /** @description Only this client's. */
                clientId?: string;
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `id`. */
                sort?: string;
                /** @description Searches URLs. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["WebhookEndpoint"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhookEndpoints.create": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description Where events are posted.
                     * @example https://shop.example.com/webhooks
                     */
                    url: string;
                    /**
                     * @description The events that it gets. `order.*` is a family, and `*` all that it may read.
                     * @example [
                     *       "order.*",
                     *       "stock.updated"
                     *     ]
                     */
                    events: ("order.created" | "order.updated" | "order.confirmed" | "order.held" | "order.released" | "order.shipped" | "order.cancelled" | "order.completed" | "order.returned" | "order.paid" | "order.refunded" | "order.erased" | "shipment.created" | "shipment.updated" | "shipment.delivered" | "shipment.voided" | "stock.updated" | "task.succeeded" | "task.failed" | "task.cancelled" | "order.*" | "shipment.*" | "stock.*" | "task.*" | "*")[];
                    /**
                     * @description For an owner: the client whose rights it has. Without one it is the seller's own, and gets everything. A client's endpoints are always its own.
                     * @example null
                     */
                    clientId?: string | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookEndpointWithSecret"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhookEndpoints.get": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description An HTTP date. Returns 304 if nothing has changed since. */
                "If-Modified-Since"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The endpoint's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookEndpoint"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhookEndpoints.delete": {
        parameters: {
            query?: {
                /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                version?: number;
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The endpoint's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success, with no body. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhookEndpoints.update": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The endpoint's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /**
                     * @description Where events are posted.
                     * @example https://shop.example.com/webhooks
                     */
                    url?: string;
                    /**
                     * @description The events that it gets. `order.*` is a family, and `*` all that it may read.
                     * @example [
                     *       "order.*",
                     *       "stock.updated"
                     *     ]
                     */
                    events?: ("order.created" | "order.updated" | "order.confirmed" | "order.held" | "order.released" | "order.shipped" | "order.cancelled" | "order.completed" | "order.returned" | "order.paid" | "order.refunded" | "order.erased" | "shipment.created" | "shipment.updated" | "shipment.delivered" | "shipment.voided" | "stock.updated" | "task.succeeded" | "task.failed" | "task.cancelled" | "order.*" | "shipment.*" | "stock.*" | "task.*" | "*")[];
                    /**
                     * @description Enables or disables it.
                     * @example true
                     */
                    enabled?: boolean;
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
                "application/merge-patch+json": {
                    /**
                     * @description Where events are posted.
                     * @example https://shop.example.com/webhooks
                     */
                    url?: string;
                    /**
                     * @description The events that it gets. `order.*` is a family, and `*` all that it may read.
                     * @example [
                     *       "order.*",
                     *       "stock.updated"
                     *     ]
                     */
                    events?: ("order.created" | "order.updated" | "order.confirmed" | "order.held" | "order.released" | "order.shipped" | "order.cancelled" | "order.completed" | "order.returned" | "order.paid" | "order.refunded" | "order.erased" | "shipment.created" | "shipment.updated" | "shipment.delivered" | "shipment.voided" | "stock.updated" | "task.succeeded" | "task.failed" | "task.cancelled" | "order.*" | "shipment.*" | "stock.*" | "task.*" | "*")[];
                    /**
                     * @description Enables or disables it.
                     * @example true
                     */
                    enabled?: boolean;
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookEndpoint"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhookEndpoints.rotateSecret": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The `ETag` last read. Returns 412 if the resource has changed since. */
                "If-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The endpoint's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description Proceed only if it still has this version. Over REST, `If-Match` sets this. */
                    version?: number;
                    /**
                     * @description For how long deliveries are signed with the old secret too.
                     * @default 86400
                     * @example 86400
                     */
                    overlapSeconds?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookEndpointWithSecret"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhookEndpoints.test": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The endpoint's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted. The work continues in the background. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDelivery"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhookEndpoints.resend": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The endpoint's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted. The work continues in the background. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookResendResult"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhookDeliveries.list": {
        parameters: {
            query?: {
                /** @description Only this endpoint's. */
                endpointId?: string;
                /** @description Only those in one of these statuses. */
                status?: ("PENDING" | "SUCCEEDED" | "FAILED")[];
                /** @description Only those of one of these events. */
                type?: ("order.created" | "order.updated" | "order.confirmed" | "order.held" | "order.released" | "order.shipped" | "order.cancelled" | "order.completed" | "order.returned" | "order.paid" | "order.refunded" | "order.erased" | "shipment.created" | "shipment.updated" | "shipment.delivered" | "shipment.voided" | "stock.updated" | "task.succeeded" | "task.failed" | "task.cancelled" | "webhook.test")[];
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `id`. */
                sort?: string;
                /** @description Searches for a whole `webhook-id`, order ID or task ID. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["WebhookDelivery"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhookDeliveries.get": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The delivery's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDeliveryWithPayload"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhookDeliveries.resend": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description The delivery's ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted. The work continues in the background. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDelivery"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "requestLogs.list": {
        parameters: {
            query?: {
                /** @description Only the calls with this `Request-Id`. */
                requestId?: string;
                /** @description Only this caller's. */
                callerId?: string;
                /** @description Only programs' calls, or only people's. */
                callerType?: "client" | "user";
                /** @description Only this procedure. */
                procedure?: string;
                /** @description Only this transport. */
                door?: "rest" | "trpc" | "graphql";
                /** @description Only this status. */
                status?: number;
                /** @description Only failures, or only successes. */
                failed?: boolean;
                /** @description The earliest `createdAt`: a time, or a day in UTC. */
                startDate?: string;
                /** @description The latest `createdAt`: a time, or all of a day in UTC. */
                endDate?: string;
                /** @description How many to return. */
                size?: number;
                /** @description Continue from here: `page.nextCursor` of the previous response. */
                cursor?: string;
                /** @description Page by number, with totals, in place of a cursor. */
                page?: number;
                /** @description The direction of the sort fields that have no `-`. */
                order?: "asc" | "desc";
                /** @description Comma-separated fields, with `-` for descending: `createdAt`, `id`. */
                sort?: string;
                /** @description Searches request IDs, paths and procedures. */
                q?: string;
                /** @description Keeps only these fields of each element, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The entries of this page. */
                        data: components["schemas"]["RequestLog"][];
                        page: components["schemas"]["Page"];
                        links: components["schemas"]["PageLinks"];
                    };
                    "text/csv": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    me: {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Caller"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "oauth.token": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/x-www-form-urlencoded": {
                    /**
                     * @description Always `client_credentials`.
                     * @example client_credentials
                     */
                    grant_type: string;
                    /**
                     * @description Some of the client's scopes, separated by spaces. All by default.
                     * @example orders:read
                     */
                    scope?: string;
                    /**
                     * @description Without Basic credentials: its ID.
                     * @example cli_01kg9w3r5efk2b7c4d8e6f0h1j
                     */
                    client_id?: string;
                    /**
                     * @description Without Basic credentials: its key.
                     * @example wbk_…
                     */
                    client_secret?: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description A JWT, to send as `Bearer`.
                         * @example eyJhbGciOi…
                         */
                        access_token: string;
                        /**
                         * @description How to send it.
                         * @constant
                         */
                        token_type: "Bearer";
                        /**
                         * @description Seconds for which it works.
                         * @example 900
                         */
                        expires_in: number;
                        /**
                         * @description Its scopes, separated by spaces.
                         * @example orders:read
                         */
                        scope: string;
                    };
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "encryption.jwks": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description A JWK Set (RFC 7517 §5). */
                        keys: components["schemas"]["PublicKey"][];
                    };
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "encryption.setPublicKey": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description The kind of key.
                     * @enum {string}
                     */
                    kty: "EC" | "RSA";
                    /**
                     * @description Its name, repeated in the header of each JWE.
                     * @example shop-2026
                     */
                    kid?: string;
                    /**
                     * @description What it is for.
                     * @example enc
                     */
                    use?: string;
                    /**
                     * @description Its algorithm.
                     * @example ECDH-ES+A256KW
                     */
                    alg?: string;
                    /**
                     * @description EC: the curve.
                     * @example P-256
                     */
                    crv?: string;
                    /**
                     * @description EC: the x coordinate.
                     * @example 33oeOk6oEzqeOuHmOx6xYvPiz20yLzlwkaLJSgVYhWk
                     */
                    x?: string;
                    /**
                     * @description EC: the y coordinate.
                     * @example deIhrineIVrnQ-FdNgupN5XBTwbFRsiOA5qD1F0wiNM
                     */
                    y?: string;
                    /**
                     * @description RSA: the modulus.
                     * @example sXch…
                     */
                    n?: string;
                    /**
                     * @description RSA: the exponent.
                     * @example AQAB
                     */
                    e?: string;
                } & {
                    [key: string]: unknown;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PublicKey"];
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "encryption.removePublicKey": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the request safe to retry for 24 hours: a repeat gets the first response. */
                "Idempotency-Key"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success, with no body. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "reference.error": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description A problem's `code`. */
                code: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ErrorDescription"];
                    "text/html": string;
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "reference.openapi": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The version of OpenAPI. */
                        openapi: string;
                    } & {
                        [key: string]: unknown;
                    };
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "reference.action": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description An action's `name`. */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description The dialect of JSON Schema.
                         * @example https://json-schema.org/draft/2020-12/schema
                         */
                        $schema: string;
                        /**
                         * @description What the request does.
                         * @example Confirm an order
                         */
                        title: string;
                        /**
                         * @description A body with only the required fields.
                         * @example [
                         *       {}
                         *     ]
                         */
                        examples: {
                            [key: string]: unknown;
                        }[];
                    } & {
                        [key: string]: unknown;
                    };
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "reference.shipmentAction": {
        parameters: {
            query?: {
                /** @description Keeps only these fields of the response, even where the schema requires others. A dot selects a nested field: `a.b`. */
                fields?: string[];
            };
            header?: {
                /** @description The `ETag` of a cached copy. Returns 304 if it is still current. */
                "If-None-Match"?: string;
                /** @description The language of messages: `en`, `zh-CN`. */
                "Accept-Language"?: string;
                /** @description An ID for this request, which the response repeats if it is well-formed. */
                "Request-Id"?: string;
            };
            path: {
                /** @description An action's `name`. */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description The dialect of JSON Schema.
                         * @example https://json-schema.org/draft/2020-12/schema
                         */
                        $schema: string;
                        /**
                         * @description What the request does.
                         * @example Confirm an order
                         */
                        title: string;
                        /**
                         * @description A body with only the required fields.
                         * @example [
                         *       {}
                         *     ]
                         */
                        examples: {
                            [key: string]: unknown;
                        }[];
                    } & {
                        [key: string]: unknown;
                    };
                };
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhooks-order": {
        parameters: {
            query?: never;
            header: {
                /** @description The same on every attempt at one delivery. */
                "webhook-id": string;
                /** @description When this attempt was signed, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description Signatures by Standard Webhooks, separated by spaces: two while a secret is being rotated. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description What happened.
                     * @enum {string}
                     */
                    type: "order.created" | "order.updated" | "order.confirmed" | "order.held" | "order.released" | "order.shipped" | "order.cancelled" | "order.completed" | "order.returned" | "order.paid" | "order.refunded";
                    /**
                     * Format: date-time
                     * @description When it happened.
                     */
                    timestamp: string;
                    data: components["schemas"]["Order"];
                };
            };
        };
        responses: {
            /** @description Received. After any other response, or none in 15 seconds, it is sent again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhooks-erasure": {
        parameters: {
            query?: never;
            header: {
                /** @description The same on every attempt at one delivery. */
                "webhook-id": string;
                /** @description When this attempt was signed, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description Signatures by Standard Webhooks, separated by spaces: two while a secret is being rotated. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description What happened.
                     * @enum {string}
                     */
                    type: "order.erased";
                    /**
                     * Format: date-time
                     * @description When it happened.
                     */
                    timestamp: string;
                    data: {
                        /** @description The order's ID. */
                        id: string;
                        /** @description Where it was sold. */
                        channel: string;
                        /**
                         * Format: date-time
                         * @description When it was erased.
                         */
                        erasedAt: string;
                    };
                };
            };
        };
        responses: {
            /** @description Received. After any other response, or none in 15 seconds, it is sent again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhooks-shipment": {
        parameters: {
            query?: never;
            header: {
                /** @description The same on every attempt at one delivery. */
                "webhook-id": string;
                /** @description When this attempt was signed, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description Signatures by Standard Webhooks, separated by spaces: two while a secret is being rotated. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description What happened.
                     * @enum {string}
                     */
                    type: "shipment.created" | "shipment.updated" | "shipment.delivered" | "shipment.voided";
                    /**
                     * Format: date-time
                     * @description When it happened.
                     */
                    timestamp: string;
                    data: components["schemas"]["Shipment"];
                };
            };
        };
        responses: {
            /** @description Received. After any other response, or none in 15 seconds, it is sent again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhooks-stock": {
        parameters: {
            query?: never;
            header: {
                /** @description The same on every attempt at one delivery. */
                "webhook-id": string;
                /** @description When this attempt was signed, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description Signatures by Standard Webhooks, separated by spaces: two while a secret is being rotated. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description What happened.
                     * @enum {string}
                     */
                    type: "stock.updated";
                    /**
                     * Format: date-time
                     * @description When it happened.
                     */
                    timestamp: string;
                    data: components["schemas"]["Stock"];
                };
            };
        };
        responses: {
            /** @description Received. After any other response, or none in 15 seconds, it is sent again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhooks-task": {
        parameters: {
            query?: never;
            header: {
                /** @description The same on every attempt at one delivery. */
                "webhook-id": string;
                /** @description When this attempt was signed, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description Signatures by Standard Webhooks, separated by spaces: two while a secret is being rotated. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description What happened.
                     * @enum {string}
                     */
                    type: "task.succeeded" | "task.failed" | "task.cancelled";
                    /**
                     * Format: date-time
                     * @description When it happened.
                     */
                    timestamp: string;
                    data: components["schemas"]["Task"];
                };
            };
        };
        responses: {
            /** @description Received. After any other response, or none in 15 seconds, it is sent again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "webhooks-test": {
        parameters: {
            query?: never;
            header: {
                /** @description The same on every attempt at one delivery. */
                "webhook-id": string;
                /** @description When this attempt was signed, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description Signatures by Standard Webhooks, separated by spaces: two while a secret is being rotated. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description What happened.
                     * @enum {string}
                     */
                    type: "webhook.test";
                    /**
                     * Format: date-time
                     * @description When it happened.
                     */
                    timestamp: string;
                    data: {
                        /** @description The endpoint's ID. */
                        endpointId: string;
                    };
                };
            };
        };
        responses: {
            /** @description Received. After any other response, or none in 15 seconds, it is sent again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A failure. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
}
export type ErrorCode =
    | "VALIDATION_FAILED"
    | "UNAUTHENTICATED"
    | "FORBIDDEN"
    | "NOT_FOUND"
    | "INTERNAL"
    | "UNAVAILABLE"
    | "RATE_LIMITED"
    | "METHOD_NOT_ALLOWED"
    | "NOT_ACCEPTABLE"
    | "PRECONDITION_FAILED"
    | "PAYLOAD_TOO_LARGE"
    | "UNSUPPORTED_MEDIA_TYPE"
    | "RANGE_NOT_SATISFIABLE"
    | "IDEMPOTENCY_KEY_REUSED"
    | "IDEMPOTENCY_KEY_IN_USE"
    | "SIGNATURE_MISSING"
    | "SIGNATURE_INVALID"
    | "SIGNATURE_EXPIRED"
    | "SIGNATURE_REPLAYED"
    | "BODY_NOT_DECRYPTED"
    | "REQUEST_TIMEOUT"
    | "ORDER_NOT_FOUND"
    | "ORDER_STATUS_INVALID"
    | "ORDER_ALREADY_PAID"
    | "ORDER_ALREADY_CANCELLED"
    | "ORDER_AMOUNT_MISMATCH"
    | "ORDER_ALREADY_EXISTS"
    | "ORDER_ERASED"
    | "ORDER_ITEM_NOT_FOUND"
    | "ORDER_ITEM_HAS_SKU"
    | "ORDER_ITEM_CANCELLED"
    | "STOCK_NOT_ENOUGH"
    | "STOCK_LOCKED"
    | "SKU_NOT_FOUND"
    | "WAREHOUSE_NOT_FOUND"
    | "WAREHOUSE_ALREADY_EXISTS"
    | "WAREHOUSE_IN_USE"
    | "STOCK_TOO_LARGE"
    | "MOVEMENT_NOT_FOUND"
    | "TRANSFER_NOT_FOUND"
    | "LOCATION_NOT_FOUND"
    | "LOCATION_ALREADY_EXISTS"
    | "PRODUCT_NOT_FOUND"
    | "PRODUCT_INACTIVE"
    | "SKU_ALREADY_EXISTS"
    | "SKU_IN_USE"
    | "USER_NOT_FOUND"
    | "USER_ALREADY_EXISTS"
    | "SETUP_LINK_INVALID"
    | "CLIENT_NOT_FOUND"
    | "LAST_OWNER"
    | "INVITATION_INVALID"
    | "CLIENT_REVOKED"
    | "INVALID_CLIENT"
    | "UNSUPPORTED_GRANT_TYPE"
    | "INVALID_SCOPE"
    | "PASSWORD_LINK_INVALID"
    | "PAYMENT_TOO_LARGE"
    | "REFUND_TOO_LARGE"
    | "PAYMENT_NOT_FOUND"
    | "PAYMENT_CURRENCY_FIXED"
    | "CREDIT_TOO_LARGE"
    | "PAYMENT_ALREADY_VOIDED"
    | "SHIPMENT_NOT_FOUND"
    | "SHIPMENT_TOO_LARGE"
    | "SHIPMENT_ALREADY_VOIDED"
    | "SHIPMENT_HAS_RETURNS"
    | "RETURN_TOO_LARGE"
    | "RETURN_NOT_FOUND"
    | "TASK_NOT_FOUND"
    | "TASK_ALREADY_FINISHED"
    | "TASK_HAS_NO_FILE"
    | "FILE_UNREADABLE"
    | "FILE_UNCLEAR"
    | "FILE_TOO_LARGE"
    | "TASK_STOPPED_BY_ERASURE"
    | "WEBHOOK_ENDPOINT_NOT_FOUND"
    | "WEBHOOK_DELIVERY_NOT_FOUND"
    | "WEBHOOK_ADDRESS_REFUSED"
    | "WEBHOOK_ENDPOINT_LIMIT"
    | "WEBHOOK_ENDPOINT_DISABLED"
    | "WEBHOOK_CLIENT_INACTIVE"
    | "WEBHOOK_PAYLOAD_UNAVAILABLE";
