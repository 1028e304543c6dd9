// Watching the machine: its paper, cards, tapes, disks, typewriter and console.
import assert from "node:assert/strict";
import { type Bench, pageTest, phone, shows, until } from "./harness";
import { enter, printedLine, program, standsBefore, stepNow, timeline } from "./machine-room";

const numberedLines = program(
  "START A +1,COUNT",
  " MCS COUNT,206",
  " W",
  " C COUNT,@832001@",
  " BU START",
  "DONE H DONE",
  "COUNT DCW 000000",
);

pageTest("any of 832,001 lines can be reached, and only those near the view are drawn", async (bench) => {
  await bench.setSource(numberedLines);
  await shows(bench.page.locator(".tally"), /^832,001 lines$/);
  const scrollTo = (part: number) =>
    bench.printer.evaluate(
      (paper, to) => paper.scrollTo({ top: to * (paper.scrollHeight - paper.clientHeight) }),
      part,
    );
  await scrollTo(0.5);
  await shows(bench.printer, /^416000$/m);
  await scrollTo(1);
  await shows(bench.printer, /832000\n+832001\s*$/);
  assert.ok((await bench.printer.locator(".sheet-line").count()) < 200);
  const [paper, last] = [await bench.printer.boundingBox(), await printedLine(bench, "832001").boundingBox()];
  assert.ok(
    paper && last && last.y > paper.y && last.y + last.height <= paper.y + paper.height + 1,
    "the last line is in view",
  );

  await printedLine(bench, "831999").click();
  await standsBefore(bench, /^W/);
  await shows(bench.page.locator(".tally"), /^831,998 of 832,001 lines$/);
});

const copier = program(
  "START R",
  " SW 1",
  " MCW 80,280",
  " MCW 80,180",
  " W",
  " P",
  " BLC DONE",
  " B START",
  "DONE H DONE",
  " NOP",
);

/** Each hole in the card that is shown, as its column and its row from the top. */
async function holes(bench: Bench): Promise<string> {
  const path = (await bench.page.locator(".card .card-holes").getAttribute("d")) ?? "";
  const corners = [...path.matchAll(/M([\d.]+) ([\d.]+)/g)];
  return corners
    .map(([, x, y]) => `${Math.round((Number(x) - 223) / 87) + 1}:${Math.round((Number(y) - 187) / 250)}`)
    .join(" ");
}

pageTest("a typed card is punched, read and stacked, and its text stays text", async (bench) => {
  await bench.setSource(copier);
  const cards = await bench.showPanel("Cards");
  await shows(cards.locator(".asking"), /hopper|reader/i);
  await cards.getByLabel("Keypunch").fill("A 9");
  await until(async () => assert.equal(await holes(bench), "1:0 1:3 3:11"));

  await enter(bench, "Keypunch", "<B>BOLD</B>");
  await shows(bench.statusLine, /halt/i);
  await cards.getByRole("button", { name: "1 card in Normal punch" }).click();
  await cards.getByRole("img", { name: "A card punched with <B>BOLD</B>" }).waitFor();
  assert.equal((await bench.saved(bench.button("Save these cards"))).toString().trim(), "<B>BOLD</B>");

  await timeline(bench).press("Home");
  await cards.getByRole("button", { name: "0 cards in Normal punch" }).waitFor();
  await bench.showPanel("Printer");
  await shows(bench.printer, /^<B>BOLD<\/B>/);
});

pageTest("a tape shows its records, and its head goes back with the timeline", async (bench) => {
  await bench.openExample("tape-update");
  await shows(bench.printer, /GRAY, EDITH/);
  await printedLine(bench, /ADLER.*DEPOSIT/).click();
  await standsBefore(bench, /^W/);
  const tapes = await bench.showPanel("Tapes");
  await shows(tapes.locator(".at-head"), /record [23]\b/);
  await tapes
    .getByRole("button", { name: /new\.tap/ })
    .first()
    .click();
  await shows(tapes.locator(".at-head.later"), /record 1\s+80\s+10230 ADLER, MIRIAM +0145725/);
  await bench.checkAccessibility('[aria-label="Tapes panel"]');
  assert.equal((await bench.saved(bench.button("Save new.tap"))).length, 7 * 88 + 4);
});

const diskWriter = program(
  "START MCW @KEPT@,DATA+4",
  " MCW %F0,DRIVE,R",
  " MCW %F1,DRIVE,W",
  "DONE H DONE",
  "DRIVE DCW @0@",
  " DCW @000120@",
  " DCW @001@",
  "DATA EQU *",
  " DA 1X100,G",
);

pageTest("a drive with no pack asks for one, and shows the sector that is written", async (bench) => {
  await bench.setSource(diskWriter);
  const disks = await bench.showPanel("Disks");
  await disks.locator(".asking").waitFor();
  await bench.button("Blank pack").click();
  await shows(disks.locator(".at-head"), /sector 0*120\s+100\s+KEPT/);
});

pageTest("the operator answers the program at the typewriter", async (bench) => {
  await bench.setSource(
    program(
      "START MCW %T0,LINE,R",
      " MCW %T0,HELLO,W",
      "DONE H DONE",
      "HELLO EQU *+1",
      " DCW @HELLO, @",
      "LINE DA 1X20,G",
    ),
  );
  const panel = await bench.showPanel("1407");
  await panel.locator(".asking").waitFor();
  await enter(bench, "Line to type", "ADA");
  await shows(panel.getByRole("log", { name: "Typewriter" }), /ADA\s+HELLO, ADA/);
});

const switchReader = program(
  "START MCW @OFF@,203",
  " BSS ON,B",
  " B SAY",
  "ON MCW @ON @,203",
  "SAY W",
  " C ONE,TWO",
  " H START",
  "ONE DCW 1",
  "TWO DCW 2",
);

pageTest("the console's switches, lights, START and LOAD work", async (bench) => {
  await bench.setSource(switchReader);
  await shows(bench.printer, /^OFF\s*$/);
  const panel = await bench.showPanel("Panel");
  await panel.getByRole("img", { name: /^Logic: .*B>A/ }).waitFor();
  await panel.getByRole("switch", { name: "B", exact: true }).click();
  await panel.getByRole("switch", { name: "B", exact: true, checked: true }).waitFor();
  await bench.button("START").click();
  await shows(bench.printer, /^OFF\s+ON\s*$/);
  await bench.button("LOAD").click();
  await shows(bench.printer, /^ON\s*$/);
});

pageTest("a program that never stops can be edited and paused, and runs at a real machine's speed", async (bench) => {
  await bench.setSource(program("START W", " B START"));
  await shows(bench.statusLine, /limit|instructions/i);
  await bench.page.getByLabel("Speed").selectOption("1");
  await bench.button("Run").click();
  await bench.button("Pause").waitFor();
  await shows(bench.page.locator(".tally"), /^([2-9]|\d\d) lines$/);
  await bench.editor.press("Control+End");
  await bench.page.keyboard.type("* STILL TYPING");
  await shows(bench.editor, /STILL TYPING/);
  await bench.page.keyboard.press("F8");
  await bench.button("Continue").waitFor();
  // The printer takes a tenth of a second for a line. At full speed there would be hundreds of thousands by now.
  assert.ok((await stepNow(bench)) < 5000);
});

pageTest(
  "every panel on the machine fits a phone",
  async (bench) => {
    const titles = [
      "Cards",
      "Tapes",
      "Disks",
      "1407",
      "Listing",
      "Storage",
      "Fields",
      "Cycles",
      "Panel",
      "Checks",
      "Breakpoints",
      "Commands",
    ];
    await bench.openExample("payroll");
    await printedLine(bench, "CHEN, MAY").click();
    await bench.checkAccessibility();
    for (const title of titles) {
      const panel = await bench.showPanel(title);
      await panel.locator(":scope > *").first().waitFor();
      assert.ok(await panel.evaluate((shown) => shown.scrollWidth <= shown.clientWidth), `${title} is too wide`);
      await bench.checkAccessibility(`[aria-label="${title} panel"]`);
    }
  },
  { viewport: phone },
);
