// Debugging in both directions.
import assert from "node:assert/strict";
import { type Bench, pageTest, shows, until } from "./harness";
import { enter, position, printedLine, standsBefore, stepNow, timeline } from "./machine-room";

async function openStockCount(bench: Bench): Promise<void> {
  await bench.openExample("debugging");
  await shows(bench.printer, /TOTAL +230237/);
}

function holds(bench: Bench, field: string, text: string): Promise<void> {
  return until(async () => assert.equal(await bench.page.getByLabel(`Value of ${field}`).inputValue(), text));
}

pageTest("the keyboard sets a breakpoint, and steps forwards and backwards from it", async (bench) => {
  const { keyboard } = bench.page;
  await openStockCount(bench);
  await bench.showPanel("Fields");
  await bench.goTo(19);
  await keyboard.press("F9");
  await shows(bench.page.getByRole("tab", { name: /^Breakpoints/ }), /1$/);
  await keyboard.press("Control+Enter");
  await standsBefore(bench, /^A +QTY,TOTAL/);
  await holds(bench, "TOTAL", "000000");
  await keyboard.press("Alt+ArrowDown");
  await holds(bench, "TOTAL", "000025");
  await keyboard.press("Alt+Shift+ArrowDown");
  await holds(bench, "TOTAL", "000000");
  await keyboard.press("F8");
  await holds(bench, "ITEM", "CARD BOXES  ");
  await keyboard.press("Shift+F8");
  await holds(bench, "ITEM", "RIBBONS     ");

  const commands = await bench.showPanel("Commands");
  await shows(
    commands.getByRole("log"),
    /break stock\.s:19[^]*\brun\b[^]*\bstep\b[^]*reverse-step[^]*continue[^]*reverse-continue/,
  );
});

pageTest("a printed line leads to its instruction, and the timeline moves every panel", async (bench) => {
  await openStockCount(bench);
  const end = await stepNow(bench);
  await bench.showPanel("Fields");
  await printedLine(bench, "BASEMENT").click();
  await shows(bench.page.locator(".next-instruction"), /W\s+stock\.s:29/);
  await holds(bench, "TOTAL", "000165");
  await shows(bench.printer.locator(".sheet-line:not(.later)"), /^RIBBONS +0025\s+CARD BOXES +0140\s*$/);

  await bench.printer.press("ArrowUp");
  await bench.printer.press("Enter");
  await shows(bench.page.locator(".next-instruction"), /W\s+stock\.s:20/);
  const listing = await bench.showPanel("Listing");
  await shows(listing.getByRole("option").filter({ hasText: "▶" }), /\bW\b/);
  const cards = await bench.showPanel("Cards");
  await cards.getByRole("button", { name: "3 cards in Hopper" }).waitFor();

  const track = await bench.page.locator(".track").boundingBox();
  assert.ok(track);
  await bench.page.mouse.move(track.x + track.width / 2, track.y + 10);
  await bench.page.mouse.down();
  await bench.page.mouse.move(track.x + track.width + 20, track.y + 10, { steps: 5 });
  await bench.page.mouse.up();
  await holds(bench, "TOTAL", "230237");
  await cards.getByRole("button", { name: "0 cards in Hopper" }).waitFor();
  await timeline(bench).press("ArrowLeft");
  await until(async () => assert.equal(await stepNow(bench), end - 1));
});

pageTest("storage shows word marks and names, says who wrote a position, and can be altered", async (bench) => {
  await openStockCount(bench);
  const storage = await bench.showPanel("Storage");
  await enter(bench, "Label or address", "TOTAL");
  await shows(storage.locator(".inspector"), /438 holds 2, with a word mark, in TOTAL \(438-443\)/);
  await shows(storage.locator(".field-name"), /^TOTAL$/m);
  assert.match((await position(bench, 438).getAttribute("class")) ?? "", /marked/);
  assert.doesNotMatch((await position(bench, 439).getAttribute("class")) ?? "", /marked/);

  await position(bench, 443).click();
  await shows(storage.getByRole("status", { name: "Who wrote this" }), /A +QTY,TOTAL\s+stock\.s:19/);
  await bench.checkAccessibility('[aria-label="Storage panel"]');
  await bench.button("Go there").click();
  await standsBefore(bench, /^A +QTY,TOTAL/);
  await shows(position(bench, 443), /^5/);

  await enter(bench, "New character", "‡");
  await shows(position(bench, 443), /^‡/);
  await enter(bench, "New character", "'");
  await shows(position(bench, 443), /^[^‡]/);
  await storage.getByRole("grid").press("ArrowLeft");
  await bench.button("Word mark").click();
  await shows(storage.locator(".inspector"), /442 holds 2, with a word mark/);
  await bench.button("Follow the machine again").click();
  await storage.locator(".inspector").waitFor({ state: "detached" });
});

pageTest("the checker names its lines, and the prompt obeys, completes and refuses", async (bench) => {
  await openStockCount(bench);
  const checks = await bench.showPanel("Checks");
  await shows(
    checks,
    /stock\.s:19\s+QTY runs past its start into BIN[^]*stock\.s:26\s+the word mark at 17 was cleared here/,
  );

  const commands = await bench.showPanel("Commands");
  const [log, prompt] = [commands.getByRole("log"), commands.getByLabel("Debugger command")];
  await prompt.fill("print TOT");
  await shows(commands.locator(".hint"), /TOTAL/);
  await prompt.press("Tab");
  await prompt.press("Enter");
  await shows(log, /TOTAL \(438-443\) = "230237"/);
  await enter(bench, "Debugger command", "print <i>x</i>");
  await shows(log.locator(".failed"), /print <i>x<\/i>/);

  await bench.showPanel("Breakpoints");
  await bench.page.getByLabel("Kind of stop").selectOption("Watch");
  await enter(bench, "Place, and any condition", "TOTAL if TOTAL > 1000");
  await bench.page.getByRole("checkbox", { name: /Watchpoint 1/ }).waitFor();
  await bench.button("Run").click();
  await standsBefore(bench, /^W/);
  await bench.showPanel("Fields");
  await holds(bench, "TOTAL", "110225");
  await enter(bench, "Value of TOTAL", "225");
  await holds(bench, "TOTAL", "000225");
});

pageTest("the same panels serve a 1410", async (bench) => {
  await bench.openExample("1410");
  await printedLine(bench, "GOOD MORNING").click();
  await shows(bench.statusLine, /At 00512 \(PRINT\)/);
  await position(bench, 560).click();
  await shows(bench.page.getByRole("status", { name: "Who wrote this" }), /MLC .*hello\.s:8/s);
  const panel = await bench.showPanel("Panel");
  assert.equal(await panel.getByLabel("I", { exact: true }).inputValue(), "00512");
  await bench.showPanel("1415");
});
