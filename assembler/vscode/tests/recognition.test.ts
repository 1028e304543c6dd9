import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";

import { recognise } from "../source/recognition";

void test("the examples are claimed", () => {
  const sources = readdirSync("../../examples", { recursive: true, encoding: "utf8" }).filter((name) => /\.s(ps)?$/.test(name));
  assert.ok(sources.length > 5);
  for (const name of sources) {
    const text = readFileSync(`../../examples/${name}`, "utf8");
    const autocoder = name.includes("1410") ? "autocoder1410" : "autocoder";
    assert.equal(recognise("a.s", text), name.endsWith(".sps") ? "sps" : autocoder, name);
  }
});

void test("free form is claimed, whatever data follows it", () => {
  const source = "start mcw @hello@,205\r\nw\r\ndone h done\r\nend start\r\n" + "SOME DATA\r\n".repeat(50);
  assert.equal(recognise("A.S", source), "autocoder");
  assert.equal(recognise("a.txt", source), undefined);
});

void test("the machine is told by the mnemonics that the other lacks", () => {
  assert.equal(recognise("a.s", "START WCP TEXT\nBA1 *+1\nH START\nEND START\n"), "autocoder1410");
  assert.equal(recognise("a.s", "START MLCWA A,B\nMLNS A,B\nH START\nEND START\n"), "autocoder");
  assert.equal(recognise("a.s", "START MCW A,B\nLCA A,B\nMLCA A,B\nEND START\n"), "autocoder");
});

void test("the sources of other machines are left alone", () => {
  const others = [
    "\t.text\nmain:\n\tpushq %rbp\n\tsar $1, %eax\n\tnop\n\tret\n",
    "  AREA x, CODE\nstart MOV r0, #1\n  LDR r1, =tab\n  ADD r0, r0, r1\n  BX lr\ntab DCW 1\n  END\n",
    "loop:\n  sw $t0, 0($sp)\n  b loop\n  nop\n",
    "",
  ];
  for (const text of others) assert.equal(recognise("a.s", text), undefined, text);
});
