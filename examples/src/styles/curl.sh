#!/bin/sh
# Reads the newest order in each style, and prints one response per line.
set -eu
: "${WAYBILL_URL:?Set it to the address of your Waybill.}" "${WAYBILL_KEY:?Set it to a key with orders:read.}"

call() {
  curl --silent --show-error --fail --write-out '\n' --header "Authorization: Bearer $WAYBILL_KEY" "$@"
}

# REST: the URL says it all.
call "$WAYBILL_URL/api/v1/orders?size=1&fields=number,status"

# tRPC: the input is JSON inside a query parameter, and the whole order comes back under result.data.
call --get "$WAYBILL_URL/api/trpc/orders.list" --data-urlencode 'input={"size":1}'

# GraphQL: a query inside a JSON string. --fail misses a field's errors, which come with status 200.
call "$WAYBILL_URL/api/graphql" --header 'Content-Type: application/json' \
  --data '{"query":"{ orders(size: 1) { data { number status } } }"}'
