// The page's two faces, which are inside it so that it looks the same everywhere.
import { readFile } from "node:fs/promises";
import subsetFont from "subset-font";

/** Latin and Greek letters, punctuation, arrows, mathematical signs and shapes. The machine's own marks are among them. */
const ranges = [
  [0x20, 0x7e], [0xa0, 0xff], [0x180, 0x180], [0x391, 0x3c9], [0x2010, 0x2030], [0x2190, 0x2195], [0x2200, 0x22ff],
  [0x2311, 0x2311], [0x2422, 0x2423], [0x25a0, 0x25cf], [0x29fa, 0x29fb],
];

const read = (path) => readFile(new URL(import.meta.resolve(path)));

function rule(family, weights, woff2) {
  return `@font-face{font-family:"${family}";font-weight:${weights};src:url(data:font/woff2;base64,${woff2.toString("base64")})}`;
}

export async function fontFaces() {
  const codes = ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, at) => first + at));
  const mono = async (name) =>
    subsetFont(await read(`dejavu-fonts-ttf/ttf/${name}.ttf`), String.fromCodePoint(...codes), { targetFormat: "woff2" });
  const sans = await read("@fontsource-variable/ibm-plex-sans/files/ibm-plex-sans-latin-wght-normal.woff2");
  return [
    rule("Ispra Mono", "400", await mono("DejaVuSansMono")),
    // The bold that Firefox would make up is wider, and would push text out of its columns.
    rule("Ispra Mono", "700", await mono("DejaVuSansMono-Bold")),
    rule("Ispra Sans", "100 700", sans),
  ].join("");
}
