// One instruction, cycle by cycle.
import assert from "node:assert/strict";
import type { Locator } from "playwright-core";
import { pageTest, shows, until } from "./harness";
import { program, standsBefore } from "./machine-room";

/** ONE is at 345-347, and SUM at 348-351. */
const adder = program("START A ONE,SUM", "DONE H DONE", " NOP", "ONE DCW 123", "SUM DCW 0989");

/** What a field holds, and where a register's flag stands under it. */
function walked(panel: Locator, field: "A" | "B", text: string, address: number): Promise<void> {
  const strip = panel.getByRole("group", { name: `${field} field` });
  return until(async () => {
    const cells = await strip
      .locator(".cell:not(.beyond)")
      .evaluateAll((all) => all.map((cell) => cell.firstChild?.textContent));
    assert.equal(cells.join(""), text);
    assert.equal(
      await strip.locator(`.cell:has(.flag-${field.toLowerCase()})`).getAttribute("data-address"),
      String(address),
    );
  });
}

pageTest("the A and B registers walk to the word marks, a cycle at a time and in both directions", async (bench) => {
  const press = async (key: string, times = 1) => {
    for (let time = 0; time < times; time++) await bench.page.keyboard.press(key);
  };
  await bench.setSource(adder);
  await shows(bench.page.locator(".tally"), /^0 lines$/);
  await shows(bench.statusLine, /halt/i);
  await press("F7");
  const panel = bench.page.getByRole("tabpanel", { name: "Cycles panel" });
  const story = panel.getByRole("status", { name: "Cycle" });
  await shows(story, /^I-Op cycle/);
  const names = await panel.getByRole("option").allInnerTexts();
  assert.equal(names.join(" "), "I-Op I-1 I-2 I-3 I-4 I-5 I-6 I-7 A B A B A B A B B");

  // The first A and B cycles only compare the signs, and leave the registers where they are.
  await press("F7", 9);
  await walked(panel, "A", "123", 347);
  await walked(panel, "B", "0989", 351);
  await press("F7", 2);
  await walked(panel, "A", "123", 346);
  await walked(panel, "B", "0982", 350);
  await bench.checkAccessibility('[aria-label="Cycles panel"]');
  await press("F7", 3);
  await shows(story, /word mark there ends the A field/);
  await press("F7", 2);
  await shows(story, /word mark there ends the B field/);
  await walked(panel, "A", "123", 344);
  await walked(panel, "B", "1112", 347);

  await press("F7");
  await standsBefore(bench, /^H/);
  await press("Shift+F7", 2);
  await standsBefore(bench, /^A/);
  await walked(panel, "B", "0112", 348);
});
