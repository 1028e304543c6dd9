import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pageTest, shows, until } from "./harness";
import { folderWith, shell } from "./programs";

pageTest("a job's options are chosen by name, and it gives its listing, trace and memory cards", async (bench) => {
  const folder = folderWith({ "welcome.s": await bench.source() });
  const panel = await bench.showPanel("Job");
  await panel.getByLabel("Run as a Euratom job").check();
  await shows(bench.printer, /1401 HALT/);
  for (const option of ["Trace", "Punch memory cards", "Switch B"])
    await panel.getByLabel(option, { exact: true }).click();
  const card = panel.getByRole("textbox", { name: "Control card" });
  await until(async () => assert.equal(await card.inputValue(), "*$B"));
  await panel.getByRole("img", { name: /\*\$B/ }).waitFor();
  await bench.checkAccessibility();

  shell("sim1401 --control '*$B' welcome.s --printer listing --punch memory", folder);
  for (const [name, file] of [
    [/Punched cards/, "memory"],
    [/^printout/, "listing"],
  ] as const) {
    const wanted = readFileSync(join(folder, file), "utf8");
    await until(async () =>
      assert.equal((await bench.saved(panel.getByRole("button", { name }))).toString(), wanted, file),
    );
  }

  await card.fill("C9");
  await until(async () => assert.ok(await panel.getByLabel("Switch C", { exact: true }).isChecked()));
  assert.equal(await panel.getByLabel("Trace", { exact: true }).isChecked(), false);
  await shows(panel.locator(".fault"), /9/);

  await panel.getByLabel("Run as a Euratom job").uncheck();
  await until(async () => assert.doesNotMatch(await bench.paper(), /1401 HALT/));
});

pageTest("the form reads and changes the control card of a job's file", async (bench) => {
  await bench.openExample("compile-and-go");
  await bench.showPanel("rainfall.job");
  const [, ...cards] = (await bench.source()).split("\n");
  const panel = await bench.showPanel("Job");
  await until(async () => assert.ok(await panel.getByLabel("Compile and go", { exact: true }).isChecked()));
  await panel.getByLabel("Switch G", { exact: true }).click();
  await bench.showPanel("rainfall.job");
  await until(async () => assert.deepEqual((await bench.source()).split("\n"), ["UAG12", ...cards]));
});

pageTest("the lines after END get a warning only if the job does not assemble them", async (bench) => {
  await bench.openExample("compile-and-go");
  const problems = bench.page.getByRole("list", { name: "Problems" });
  const toggle = async () => {
    await (await bench.showPanel("Job")).getByLabel("Compile and go", { exact: true }).click();
    await bench.showPanel("rainfall.s");
  };
  await toggle();
  await shows(problems, /the lines after END are not assembled/);
  await toggle();
  await problems.waitFor({ state: "detached" });
});

pageTest("the machine's settings reach the run", async (bench) => {
  await bench.openExample("pi");
  await shows(bench.printer, /14159/);
  const panel = await bench.showPanel("Machine");
  await bench.checkAccessibility();
  await panel.getByLabel("Storage").selectOption("1400");
  await shows(bench.statusLine, /beyond the machine's 1400 positions/);
  await bench.button("Go back to the usual settings").click();
  await shows(bench.statusLine, /^Halt/i);
});
