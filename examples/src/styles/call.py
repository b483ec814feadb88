"""Reads the newest order in each style, with nothing but Python's standard library."""

import json
import os
import sys
from urllib.parse import urlencode
from urllib.request import Request, urlopen

URL, KEY = os.environ.get("WAYBILL_URL"), os.environ.get("WAYBILL_KEY")
if not URL or not KEY:
    sys.exit("Set WAYBILL_URL to the address of your Waybill, and WAYBILL_KEY to a key with orders:read.")


def call(path, body=None):
    headers = {"Authorization": f"Bearer {KEY}", "Content-Type": "application/json"}
    data = None if body is None else json.dumps(body).encode()
    with urlopen(Request(URL + path, data, headers), timeout=30) as response:
        return json.load(response)


def rest():
    return call("/api/v1/orders?" + urlencode({"size": 1, "fields": "number,status"}))


def trpc():
    # No document describes this call: its name and input are in the server's TypeScript.
    return call("/api/trpc/orders.list?" + urlencode({"input": json.dumps({"size": 1})}))["result"]["data"]


def graphql():
    result = call("/api/graphql", {"query": "{ orders(size: 1) { data { number status } } }"})
    # A field's failure has status 200, so urlopen raises nothing.
    if "errors" in result:
        raise RuntimeError(result["errors"][0]["message"])
    return result["data"]["orders"]


for style in (rest, trpc, graphql):
    for order in style()["data"]:
        print(style.__name__, order["number"], order["status"])
