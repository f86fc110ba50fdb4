-- The action "lua.keyward ADDRESS:PORT" of haproxy.cfg, which asks Keyward about each request.

local IDENTITY = { "remote-user", "remote-email", "remote-groups", "remote-username", "remote-name" }
local FOR_THE_BROWSER = { "location", "set-cookie", "content-type", "cache-control" }

-- These describe the client's connection and body, or are for the proxy alone to set.
local WITHHELD = {
  ["connection"] = true, ["upgrade"] = true, ["expect"] = true,
  ["content-length"] = true, ["transfer-encoding"] = true,
  ["x-forwarded-uri"] = true, ["x-forwarded-method"] = true, ["x-original-url"] = true,
}

-- Keyward sees all other headers, so that it can refuse lookalikes such as Remote_User.
local function question(txn)
  local lines = {
    "GET /auth/verify?redirect=true&trust-method=true HTTP/1.0",
    "x-forwarded-uri: " .. txn.sf:pathq(),
    "x-forwarded-method: " .. txn.sf:method(),
  }
  for name, values in pairs(txn.http:req_get_headers()) do
    if not WITHHELD[name] then
      -- HAProxy counts a header's values from 0.
      table.insert(lines, name .. ": " .. table.concat(values, name == "cookie" and "; " or ", ", 0))
    end
  end
  return table.concat(lines, "\r\n") .. "\r\n\r\n"
end

-- Returns the status, the headers and the body; nothing when Keyward does not answer.
local function ask(address, request)
  local socket = core.tcp()
  socket:settimeout(15)
  local answer = socket:connect(address) and socket:send(request) and socket:receive("*a")
  socket:close()
  local status, head, body = (answer or ""):match("^HTTP/1%.%d (%d%d%d)(.-)\r\n\r\n(.*)$")
  if not status then
    return
  end
  local headers = {}
  for name, value in head:gmatch("\r\n([^:]+): *([^\r]*)") do
    headers[name:lower()] = value
  end
  return tonumber(status), headers, body
end

core.register_action("keyward", { "http-req" }, function(txn, address)
  for _, name in ipairs(IDENTITY) do
    txn.http:req_del_header(name)
  end
  local status, headers, body = ask(address, question(txn))
  if status == 200 then
    for _, name in ipairs(IDENTITY) do
      if (headers[name] or "") ~= "" then
        txn.http:req_set_header(name, headers[name])
      end
    end
    txn:set_var("txn.keyward_passed", true)
  elseif status then
    local reply = txn:reply({ status = status, body = body })
    for _, name in ipairs(FOR_THE_BROWSER) do
      if headers[name] then
        reply:add_header(name, headers[name])
      end
    end
    txn:done(reply)
  end
end, 1)
