// Other assemblers' sources end in .s and .mac too, so these are told by their content.

import type { LanguageId } from "./fields";

const linesExamined = 200;

/** Operations that other assembly languages lack, or would not write so. */
const telling = "MCW|MLC|MLCWA|LCA|MCE|MCS|MCM|MRCM|MLNS|MLZS|BWZ|BCE|BLC|DCW|DSA|ZA|ZS|SBR|SAR|CTL|JOB|HEADR";
const ordinary = "A|S|M|D|B|C|H|R|W|P|CS|SW|CW|CC|MN|MZ|BE|BU|BH|BL|NOP|DC|DS|DA|EQU|ORG|END";

/** The commoner operations that only one of the two machines has. No 1410 program does input or output without one. */
const only1401 = "MCW|LCA|MCM|MN|MZ|MA|BLC|BSS|SS";
const only1410 = "(?:BA|BCB|BEF|BER|BEX|BNR|BNT|BWL|BOL|CC|SSF)[12]|ML[CNZW]W?[ABS]|MR[CNZW]W?[GRM]|SCN[LR][ABSGRM]?|[RW]CPW?|BZN";

function inAutocoder(operations: string): RegExp {
  return new RegExp(`^[\\d\\s]*(?:[A-Z.)][^\\s:]*\\s+)?(?:${operations})(?:\\s|$)`, "i");
}

function inSps(operations: string): RegExp {
  const padded = operations.split("|").filter((name) => name.length <= 3).map((name) => name.padEnd(3));
  return new RegExp(`^.{5}[\\d ]{2}(?:[A-Z][\\w ]{5}| {6})(?:${padded.join("|")})(?:\\S| *$| {22})`, "i");
}

const patterns = {
  autocoder: { any: inAutocoder(`${telling}|${ordinary}`), telling: inAutocoder(telling) },
  sps: { any: inSps(`${telling}|${ordinary}`), telling: inSps(telling) },
};

const signsOf1401 = inAutocoder(only1401);
const signsOf1410 = inAutocoder(`(?!MLCWA|MLNS|MLZS|MRCM)(?:${only1410})`);
const anyOf1410 = inAutocoder(`${telling}|${ordinary}|${only1410}`);

/** The language of a file that is plainly for the 1401 or the 1410. */
export function recognise(fileName: string, text: string): LanguageId | undefined {
  if (!/\.(s|asm|mac)$/i.test(fileName)) return undefined;
  const lines = text.split(/\r\n?|\n/, linesExamined).filter((line) => /^[\d\s]*[^\d\s*]/.test(line));
  const end = lines.findIndex((line) => /^[\d\s]*END(\s|$)|^.{7} {6}END/i.test(line));
  const statements = (end < 0 ? lines : lines.slice(0, end + 1)).map((line) => line.padEnd(16));
  const count = (pattern: RegExp): number => statements.filter((line) => pattern.test(line)).length;
  if (count(signsOf1410) > count(signsOf1401) && 2 * count(anyOf1410) >= statements.length) return "autocoder1410";
  const language = count(patterns.sps.any) > count(patterns.autocoder.any) ? "sps" : "autocoder";
  const isPlain = count(patterns[language].telling) > 0 && 2 * count(patterns[language].any) >= statements.length;
  return isPlain ? language : undefined;
}
