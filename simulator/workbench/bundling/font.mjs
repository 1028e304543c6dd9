// The page's one monospace face: DejaVu Sans Mono, cut down to the characters that it needs.
import { readFile } from "node:fs/promises";
import subsetFont from "subset-font";

/** Latin and Greek letters, punctuation, arrows, mathematical signs and shapes. The machine's own marks are among them. */
const ranges = [[0x20, 0x7e], [0xa0, 0xff], [0x180, 0x180], [0x391, 0x3c9], [0x2010, 0x2030], [0x2190, 0x2195], [0x2200, 0x22ff], [0x2311, 0x2311], [0x2422, 0x2423], [0x25a0, 0x25cf], [0x29fa, 0x29fb]];

export async function fontFace() {
  const whole = await readFile(new URL(import.meta.resolve("dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf")));
  const codes = ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, at) => first + at));
  const part = await subsetFont(whole, String.fromCodePoint(...codes), { targetFormat: "woff2" });
  return `@font-face{font-family:"Ispra Mono";src:url(data:font/woff2;base64,${part.toString("base64")})}`;
}
