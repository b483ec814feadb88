-- Three-line orders for wrk. Arguments: the order's JSON with marks in it, a name for this run, and how many SKUs
-- each line chooses from.
local threads = {}

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  template, run, choices = args[1], args[2], tonumber(args[3])
  sent, created, soldOut, failed = 0, 0, 0, 0
end

function request()
  sent = sent + 1
  local name = run .. '-' .. sent
  local body = template:gsub('@order', name):gsub('@choice', function()
    return 10000 + math.random(0, choices - 1)
  end)
  wrk.headers['Idempotency-Key'] = name
  return wrk.format('POST', nil, nil, body)
end

function response(status, headers, body)
  if status == 201 then
    created = created + 1
  elseif status == 422 and body:find('STOCK_NOT_ENOUGH') then
    soldOut = soldOut + 1
  else
    failed = failed + 1
  end
end

function done(summary)
  local thread, errors = threads[1], summary.errors
  local lost = errors.connect + errors.read + errors.write + errors.timeout
  io.write(string.format('\n{"created":%d,"soldOut":%d,"failed":%d,"seconds":%f}\n',
    thread:get('created'), thread:get('soldOut'), thread:get('failed') + lost, summary.duration / 1e6))
end
