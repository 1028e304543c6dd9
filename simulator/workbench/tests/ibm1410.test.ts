import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pageTest, shows, until } from "./harness";
import { root } from "./programs";

pageTest("the 1410 is a second machine, with its own language and command line", async (bench) => {
  await bench.openExample("1410-card-to-tape");
  await shows(bench.printer, /6 +SCHELDT +FRANCE/);
  await bench.button("Share").click();
  const command = bench.page.getByRole("textbox", { name: "Command" });
  await until(async () =>
    assert.equal(await command.inputValue(), "sim1410 card-to-tape.s rivers.cd --write-tape 21=rivers.tap"),
  );
  await bench.page.keyboard.press("Escape");

  // A source that only a 1410 could run brings its machine with it.
  await bench.openExample("welcome");
  await bench.bring({ "morning.s": readFileSync(join(root, "examples/1410/hello.s")) });
  await shows(bench.printer, /GOOD MORNING/);
  await bench.editor.getByText("BCB1", { exact: true }).hover();
  await shows(bench.page.getByRole("tooltip"), /busy/i);
  assert.equal(await bench.page.getByRole("list", { name: "Problems" }).count(), 0);

  await (await bench.showPanel("Machine")).getByRole("radio", { name: /1401/ }).check();
  await bench.showPanel("morning.s");
  await shows(bench.page.getByRole("list", { name: "Problems" }), /BCB1/);
});
