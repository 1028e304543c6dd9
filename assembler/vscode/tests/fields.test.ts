import assert from "node:assert/strict";
import { test } from "node:test";

import { languageAfter, nextField, previousField, type Language } from "../source/fields";

/** The line that results from typing the keys into an empty one. */
function typed(keys: string, language: Language): string {
  return keys.split("\t").reduce((line, text) => line + " ".repeat(nextField(line, line.length, language).blanks) + text);
}

void test("Tab sets out a line of Autocoder", () => {
  assert.equal(typed("\tSTART\tCS\t299\tCLEAR", "autocoder"), "     START     CS   299                CLEAR");
  assert.equal(typed("\t\tW\t\tPRINT", "autocoder"), "               W                       PRINT");
});

void test("two blanks follow operands that reach the column of remarks", () => {
  for (const length of [17, 18, 19, 30]) {
    const operands = "X".repeat(length);
    assert.ok(typed(`\t\tDCW\t${operands}\tWHY`, "autocoder").endsWith(`${operands}  WHY`));
  }
});

void test("Tab sets out a line of SPS", () => {
  assert.equal(typed("\t5\tWORD\tDC\t*\t\tHELLO", "sps"), "     5 WORD  DC *      HELLO");
  assert.equal(typed("\t\t\tA\tONE\t\t\tSUM", "sps"), "             A  ONE        SUM");
});

void test("Tab passes over text and does not push it", () => {
  assert.deepEqual(nextField("     START     CS   299", 7, "autocoder"), { insertAt: 23, blanks: 0, cursor: 15 });
});

void test("Shift+Tab goes back a field", () => {
  assert.deepEqual([22, 20, 5, 0].map((cursor) => previousField(cursor, "autocoder")), [20, 15, 0, 0]);
});

void test("ENT changes the language, but not from a comment", () => {
  assert.equal(languageAfter(["               ent  sps"], "autocoder"), "sps");
  assert.equal(languageAfter(["     *         ENT  SPS"], "autocoder"), "autocoder");
  assert.equal(languageAfter(["               ENT  SPS", "             ENTAUTOCODER"], "autocoder"), "autocoder");
});
