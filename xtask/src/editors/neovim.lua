-- Uses `gom lsp` through Neovim's own client, buffers and edits.

-- Debian 12 has Neovim 0.7, which lacks these.
if not vim.lsp.start then
  local client
  vim.lsp.start = function(config)
    client = client or vim.lsp.start_client(config)
    vim.lsp.buf_attach_client(0, client)
  end
  vim.cmd("autocmd BufRead *.gom set filetype=gom")
end

local function ensure(claim, holds)
  assert(vim.wait(20000, holds), "expected that " .. claim)
  io.stdout:write("ok: ", claim, "\n")
end

local function line(buffer, number)
  return vim.api.nvim_buf_get_lines(buffer, number - 1, number, true)[1]
end

-- Asks at the start of `word` in the current buffer.
local function ask(method, word, more)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search("\\V" .. word) > 0)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 20000))
  return assert(answer.result, vim.inspect(answer))
end

local function check(claim, found, expected)
  assert(vim.deep_equal(found, expected), claim .. ": found " .. vim.inspect(found))
  io.stdout:write("ok: ", claim, "\n")
end

local function test()
  dofile("init.lua")
  vim.fn.writefile({ "module Base", "abstract syntax", "Nat = zero() | /** One more. */ suc(of:Nat)" }, "Base.gom")
  vim.fn.writefile({
    "module Main imports Base",
    "abstract syntax",
    "Box = box(value:Nat)",
    "module Main:rules() {",
    "  /* 😀 */ box(suc(x)) -> box(zro())",
    "}",
  }, "Main.gom")
  vim.cmd("edit Main.gom")
  ensure("an error is shown", function() return #vim.diagnostic.get(0) == 1 end)
  local shown = vim.diagnostic.get(0)[1]
  check("it marks its word, after an emoji", line(0, 5):sub(shown.col + 1, shown.end_col), "zro")
  local function labels(items) return vim.tbl_map(function(item) return item.label or item.name end, items) end
  check("completion knows the sort", labels(ask("completion", "zro")), { "x", "suc", "zero" })

  vim.api.nvim_buf_set_text(0, 4, shown.col + 1, 4, shown.col + 1, { "e" })
  ensure("an unsaved edit clears it", function() return #vim.diagnostic.get(0) == 0 end)
  check("definition crosses files", vim.uri_to_fname(ask("definition", "suc").uri), vim.fn.getcwd() .. "/Base.gom")
  check("hover has the doc comment", ask("hover", "suc").contents.value:match("One more"), "One more")
  check("references cross files", #ask("references", "suc", { context = { includeDeclaration = true } }), 2)
  check("symbols are listed", labels(ask("documentSymbol", "Box")), { "Main", "Box", "Main:rules" })

  vim.lsp.util.apply_workspace_edit(ask("rename", "suc", { newName = "next" }), "utf-16")
  check("rename edits this file", line(0, 5), "  /* 😀 */ box(next(x)) -> box(zero())")
  check("rename edits the other", line(vim.fn.bufnr("Base.gom"), 3), "Nat = zero() | /** One more. */ next(of:Nat)")
  local edits = ask("formatting", "Box", { options = { tabSize = 2, insertSpaces = true } })
  vim.lsp.util.apply_text_edits(edits, vim.fn.bufnr(), "utf-16")
  check("formatting applies", { line(0, 1), line(0, 2) }, { "module Main", "imports Base" })
end

local passed, reason = pcall(test)
if not passed then io.stderr:write(reason, "\n") end
vim.cmd(passed and "qall!" or "cquit")
