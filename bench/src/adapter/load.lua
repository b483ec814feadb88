-- Run by wrk. An argument after `--` makes the request a POST with that JSON body.
function init(args)
  if args[1] then
    wrk.method = "POST"
    wrk.body = args[1]
    wrk.headers["Content-Type"] = "application/json"
  end
end

function done(summary)
  local e = summary.errors
  io.write(string.format('{"requests":%d,"microseconds":%d,"failures":%d}\n',
    summary.requests, summary.duration, e.connect + e.read + e.write + e.status))
end
