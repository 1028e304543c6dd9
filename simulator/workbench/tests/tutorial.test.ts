import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pageTest, shows } from "./harness";
import { root } from "./programs";

function fileOfTutorial(name: string): string {
  const [, after] = readFileSync(join(root, "manual/tutorial.md"), "utf8").split(`<!-- file: ${name} -->\n\`\`\`\n`);
  assert.ok(after, `the tutorial has no ${name}`);
  return after.slice(0, after.indexOf("```"));
}

pageTest("the tutorial can be done in the page, by keyboard alone", async (bench) => {
  const { keyboard } = bench.page;
  await bench.command("start a new project");
  await shows(bench.printer, /^HELLO\s*$/);
  await bench.editor.and(bench.page.locator(":focus")).waitFor();

  await bench.setSource(fileOfTutorial("total.s"));
  await shows(bench.page.getByRole("list", { name: "Problems" }), /'TOTL' is not defined/);
  await keyboard.press("Control+.");
  await shows(bench.statusLine, /hopper is empty/);

  await bench.command("show files");
  await bench.page.getByRole("button", { name: "Data cards" }).press("Enter");
  await bench.setSource(fileOfTutorial("prices.cd"));
  await shows(bench.printer, /TOTAL +1725/);

  await bench.page.getByRole("tab", { name: "data.cd" }).press("ArrowLeft");
  await bench.goTo(7);
  await keyboard.press("F9");
  await bench.page.locator(".breakpoint-gutter .breakpoint").waitFor();
  for (const [key, lines] of [
    ["Control+Enter", 1],
    ["F8", 2],
    ["F8", 3],
  ] as const) {
    await keyboard.press(key);
    await shows(bench.page.locator(".tally").first(), new RegExp(`^${lines} `));
    await shows(bench.editor.locator(".next-line"), /BLC/);
  }
  await keyboard.press("Alt+ArrowDown");
  await shows(bench.editor.locator(".next-line"), /^ +FINISH/);

  await bench.goTo(8);
  await keyboard.press("Alt+ArrowUp");
  await bench.button(/^Begin again with your edits/).press("Enter");
  await bench.button("Stop debugging").press("Enter");
  await shows(bench.printer, /TOTAL +4025/);
});
