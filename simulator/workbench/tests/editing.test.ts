import assert from "node:assert/strict";
import { type Bench, pageTest, shows, until } from "./harness";
import { folderWith, shell } from "./programs";

const hello = [
  "     START     MCW  TEXT,205           Move it.",
  "               W",
  "     DONE      H    DONE",
  "     TEXT      DCW  @HELLO  THERE@     Two blanks.",
  "               END  START",
];

async function begin(bench: Bench, lines = hello): Promise<void> {
  await bench.setSource(lines.join("\n"));
  await bench.editor.locator(".token-string").first().waitFor();
}

const hasSource = (bench: Bench, lines: readonly string[]) =>
  until(async () => assert.deepEqual((await bench.source()).split("\n"), lines));

pageTest("Tab and Enter go by field, and the ruler stands over the columns", async (bench) => {
  const { keyboard } = bench.page;
  await bench.editor.press("Control+a");
  await keyboard.press("Delete");
  for (const key of "\tSTART\tMCW\t@HI@,202\tA remark.\n\tW\nDONE\tH\tDONE\n\tEND\tSTART")
    await keyboard.press(key === "\t" ? "Tab" : key === "\n" ? "Enter" : key);
  await hasSource(bench, [
    "     START     MCW  @HI@,202           A remark.",
    "               W",
    "     DONE      H    DONE",
    "               END  START",
  ]);
  await shows(bench.printer, /^HI\s*$/);

  await keyboard.press("Shift+Tab");
  await keyboard.press("Shift+Tab");
  await shows(bench.page.locator(".editor-foot"), /column 16: operation/i);
  const mark = await bench.page.locator(".ruler-field", { hasText: /^16/ }).boundingBox();
  const word = await bench.editor.getByText("MCW", { exact: true }).boundingBox();
  assert.ok(mark && word && Math.abs(mark.x - word.x) < 1.5, JSON.stringify([mark, word]));

  await keyboard.press("Escape");
  await keyboard.press("Tab");
  assert.equal(await bench.editor.evaluate((editor) => editor === document.activeElement), false);
});

pageTest("a source that is typed with its own blanks stands in its columns", async (bench) => {
  await bench.editor.press("Control+a");
  await bench.page.keyboard.type(hello.slice(0, -1).join("\n") + "\n");
  await bench.page.keyboard.insertText(hello.at(-1) ?? "");
  await hasSource(bench, hello);
  await shows(bench.printer, /^THERE/);
});

pageTest("typing leaves later fields in their columns, and the blanks of a constant alone", async (bench) => {
  const { keyboard } = bench.page;
  await begin(bench);
  await bench.goTo(2, 6);
  await keyboard.type("PRINTS");
  await keyboard.press("Backspace");
  await bench.goTo(4, 27);
  await keyboard.type(", YOU");
  await hasSource(
    bench,
    hello.with(1, "     PRINT     W").with(3, "     TEXT      DCW  @HELLO, YOU  THERE@  Two blanks."),
  );
});

pageTest("the gutter has each line's address and characters, and sets breakpoints", async (bench) => {
  await begin(bench);
  const gutter = bench.page.locator(".assembled-gutter");
  await shows(gutter, /^333\s+M3562\d\d\s+340\s+2\s+341\s+\.341\s+345\s+HELLO {2}THERE\s*$/);

  await bench.page.locator(".cm-lineNumbers").getByText("2", { exact: true }).click();
  await bench.page.locator(".breakpoint-gutter .breakpoint").waitFor();
  await bench.page.keyboard.press("Control+Enter");
  await shows(bench.editor.locator(".next-line"), /^ +W$/);

  // The machine goes on with the earlier text, and its marks follow their line.
  await bench.goTo(1, 1);
  await bench.page.keyboard.press("Enter");
  await shows(bench.editor.locator(".cm-line:nth-child(3).next-line"), /^ +W$/);
  await bench.goTo(3);
  await bench.page.keyboard.press("F9");
  await bench.page.locator(".breakpoint-gutter .breakpoint").waitFor({ state: "detached" });
});

pageTest("hover, completion, definition and rename come from the language server", async (bench) => {
  const { keyboard } = bench.page;
  const help = bench.page.getByRole("tooltip");
  await bench.editor.getByText("MCE", { exact: true }).hover();
  await shows(help, /Assembled at \d+[^]*MCE: /);
  await bench.checkAccessibility(".editor");
  await bench.page.mouse.move(0, 0);
  await bench.goTo(11, 22);
  await keyboard.press("Control+i");
  await shows(help, /It now holds "31"[^]*Defined on line 23/);
  await keyboard.press("Control+b");
  await shows(bench.page.locator(".editor-foot"), /Line 23, column 6/);

  await begin(bench);
  await bench.goTo(2, 17);
  await keyboard.press("Tab");
  await keyboard.type("DO");
  await bench.page.getByRole("option", { name: /^DONE/ }).click();
  await hasSource(bench, hello.with(1, "               W    DONE"));

  const rename = async (name: string) => {
    await keyboard.press("F2");
    await bench.page.getByLabel("New name").fill(name);
    await keyboard.press("Enter");
  };
  await rename("START");
  await shows(bench.notices, /There is already a label START on line 1/);
  await rename("FINISH");
  await hasSource(bench, hello.with(1, "               W    FINISH").with(2, "     FINISH    H    FINISH"));
});

pageTest("formatting gives what asm1401 gives, and can be undone", async (bench) => {
  const loose = ["START MCW TEXT,205", " W", "DONE H DONE", "TEXT DCW @HELLO@", " END START", ""];
  await begin(bench, loose);
  await bench.button("Format").click();
  await hasSource(bench, shell("asm1401 --format loose.s", folderWith({ "loose.s": loose.join("\n") })).split("\n"));
  await bench.editor.press("Control+z");
  await hasSource(bench, loose);
});

pageTest("a stop and the checker's findings stand below their lines", async (bench) => {
  const noteBelow = (text: string) => bench.line(text).locator("xpath=following-sibling::*[1]").getByRole("note");
  await bench.openExample("debugging");
  await shows(bench.editor.getByRole("note", { name: "Finding" }), /word mark/);

  await bench.setSource(["     START     R", "               B    START", "               END  START"].join("\n"));
  await shows(noteBelow("START     R"), /hopper is empty/);
  await bench.checkAccessibility(".editor");
});

pageTest("each file keeps its own history, and an edit to a macro reaches its callers", async (bench) => {
  await bench.bring({
    "calls.s": ["     START     GREET", "     DONE      H    DONE", "               END  START", ""].join("\n"),
    "greet.mac": ["     GREET     HEADR", "     )00       MCW  @HELLO@,205", "               W", ""].join("\n"),
  });
  await shows(bench.printer, /^HELLO\s*$/);
  await bench.showPanel("greet.mac");
  await bench.setSource((await bench.source()).replace("HELLO", "SALVE"));
  await shows(bench.printer, /^SALVE\s*$/);
  await bench.showPanel("calls.s");
  await bench.editor.getByText("GREET", { exact: true }).hover();
  await shows(bench.page.getByRole("tooltip"), /this line becomes[^]*@SALVE@/);
  await bench.showPanel("greet.mac");
  await bench.editor.press("Control+z");
  await shows(bench.printer, /^HELLO\s*$/);
});
