import type { Graphql } from '../types.ts'

// GraphQL has no "all fields". This lists all
// but the order's links and actions.
const QUERY = `query ($id: ID!) {
  order(id: $id) {
    id number status holdReason channel
    externalId customerId email currency
    paymentStatus subtotalAmount taxAmount
    discountAmount shippingAmount note
    taxIncluded totalAmount paidAmount
    refundedAmount placedAt version
    balanceAmount cancelledAmount
    creditAmount createdAt updatedAt
    items {
      id skuId name quantity unitPrice
      lineTotal shippedQuantity
      returnedQuantity cancelledQuantity
    }
    shippingAddress {
      name phone country state city
      address1 address2 zipCode
    }
  }
}`

export async function run(
  graphql: Graphql,
  { id }: { id: string },
): Promise<object> {
  const { order } = await graphql.query<{
    order: object
  }>(QUERY, { id })
  return order
}
