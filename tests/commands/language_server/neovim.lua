-- Mends, renames and formats the open file through Neovim's own client, which sends each edit back as a change.
local patience = 30000

local function say(text) io.stdout:write(text, "\n") end

local function ask(method, extra)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), extra or {})
  local _, reply = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, patience)))
  return assert(reply.result, vim.inspect(reply))
end

local function errors() return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR }) end

local function session()
  local status
  local id = vim.lsp.start_client({
    cmd = { "asm1401", "--lsp" },
    flags = { debounce_text_changes = 0 },
    on_exit = function(code) status = code end,
  })
  vim.lsp.buf_attach_client(0, id)
  assert(vim.wait(patience, function() return #errors() > 0 end), "no diagnostics came")
  say(errors()[1].message)

  local everywhere = { start = { line = 0, character = 0 }, ["end"] = { line = 99, character = 0 } }
  for _ = 1, 3 do
    local action = ask("codeAction", { range = everywhere, context = { diagnostics = {} } })[1]
    say(action.title)
    vim.lsp.util.apply_workspace_edit(action.edit, "utf-16")
  end
  assert(vim.wait(patience, function() return #errors() == 0 end), "errors remain")

  vim.api.nvim_win_set_cursor(0, { 2, 6 })
  say(vim.lsp.util.convert_input_to_markdown_lines(ask("hover").contents)[1])
  vim.lsp.util.jump_to_location(ask("definition")[1], "utf-16")
  say(vim.api.nvim_get_current_line())
  vim.lsp.util.apply_workspace_edit(ask("rename", { newName = "sum" }), "utf-16")
  vim.lsp.util.apply_text_edits(ask("formatting", { options = { tabSize = 8, insertSpaces = true } }), 0, "utf-16")
  say(#ask("references", { position = { line = 0, character = 5 }, context = { includeDeclaration = true } }) .. " references")
  vim.cmd("silent write")

  vim.lsp.stop_client(id)
  assert(vim.wait(patience, function() return status ~= nil end), "the server did not end")
  say("exit status " .. status)
end

local succeeded, why = pcall(session)
if not succeeded then say(why) end
vim.cmd(succeeded and "qall!" or "cquit")
