import assert from "node:assert/strict";
import { test } from "node:test";

import { runArguments, serverArguments } from "../source/commands";

void test("macro folders start from the workspace", () => {
  assert.deepEqual(serverArguments(["macros", "/lib"], "/work"), ["--lsp", "-I", "/work/macros", "-I", "/lib"]);
});

void test("a file's name is one argument, and never an option", () => {
  assert.deepEqual(runArguments("/work/--pay roll; $x.s", [], "/work", ["week.cd"]), ["./--pay roll; $x.s", "week.cd"]);
});
