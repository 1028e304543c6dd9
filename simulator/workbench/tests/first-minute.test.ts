import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pageTest, shows, until } from "./harness";
import { folderWith, root, shell } from "./programs";

pageTest("the page opens on a program that has run, and the paper follows a constant", async (bench) => {
  await shows(bench.printer, /31 +\$10,737,418\.24/);
  assert.match(await bench.paper(), /^ +A CENT, DOUBLED EVERY DAY\n\n +1 +\$ +0\.01\n +2 /);
  assert.equal(await bench.page.getByRole("dialog").count(), 0);
  await bench.line("DOUBLED EVERY DAY").click();
  await bench.page.keyboard.press("End");
  await bench.page.keyboard.press("ArrowLeft");
  await bench.page.keyboard.type("S");
  await shows(bench.printer, /A CENT, DOUBLED EVERY DAYS/);
});

pageTest("a misspelt label is mended with one click", async (bench) => {
  const right = (await bench.source()).replace("DCW  31", "DCW  02");
  await bench.setSource(right.replace("MCW  TITLE", "MCW  TITEL"));
  const problems = bench.page.getByRole("list", { name: "Problems" });
  await shows(problems, /Error in line 6\s+'TITEL' is not defined/);
  assert.match(await bench.paper(), /10,737,418/, "the last good run stays in view");
  await bench.checkAccessibility();

  await problems.getByRole("button", { name: /TITLE/ }).click();
  assert.equal(await bench.source(), right);
  await problems.waitFor({ state: "detached" });
  await until(async () => assert.match((await bench.paper()).trimEnd(), /0\.02$/));
});

/** What the first run in an example's commands prints and types, or undefined if it has none. */
function outputOf(name: string): { printout: string; dialogue: string } | undefined {
  const commands = join(root, "examples", name, "commands");
  const lines = existsSync(commands) ? readFileSync(commands, "utf8").split("\n") : [];
  const at = lines.findIndex((line) => /^sim14\d\d /.test(line));
  if (at < 0) return undefined;
  const folder = folderWith();
  cpSync(join(root, "examples", name), folder, { recursive: true });
  // The page leaves a script for the debugger to the user.
  const run = lines[at]?.replace(/ *(>|--printer|--script) \S+/g, "");
  const dialogue = shell([...lines.slice(0, at), `${run ?? ""} --printer printed.txt`].join("\n"), folder);
  return { printout: readFileSync(join(folder, "printed.txt"), "utf8"), dialogue };
}

const linesOf = (text: string) =>
  text
    .split(/[\n\f\r]/)
    .map((line) => line.trim())
    .filter((line) => line !== "");

pageTest("the menu holds every example, and each prints what the command line prints", async (bench) => {
  const examples = readdirSync(join(root, "examples")).flatMap((name) => {
    const output = outputOf(name);
    return output ? [{ name, ...output }] : [];
  });
  assert.ok(examples.length >= 10);
  for (const { name, printout, dialogue } of examples) {
    await bench.openExample(name);
    await bench.showPanel("Printer");
    if (printout === "") {
      const typed = (await bench.showPanel("1407")).getByRole("log");
      await until(async () =>
        assert.deepEqual(linesOf((await typed.innerText()).replaceAll("Typed:", "")), linesOf(dialogue), name),
      );
      continue;
    }
    await until(async () => assert.deepEqual(linesOf(await bench.paper()), linesOf(printout), name));
    await bench.button("Save").first().click();
    const saved = await bench.saved(
      bench.page.getByRole("list", { name: "Made by the run" }).getByRole("button", { name: /^printout/ }),
    );
    assert.equal(saved.toString(), printout, name);
    await bench.page.keyboard.press("Escape");
  }
});
