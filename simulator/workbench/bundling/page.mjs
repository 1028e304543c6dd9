// The HTML around the script and the style sheet.
import { createHash } from "node:crypto";

const icon =
  "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'><path d='M3 3h13v10H0V6z' fill='%23e3c88d'/>" +
  "<path d='M4 6h1v2H4zm3 3h1v2H7zm3-4h1v2h-1zm3 3h1v2h-1z'/></svg>";

/** Only the page's own script may run, with the Workers that it makes, and nothing may be fetched or sent. */
function contentPolicy(script) {
  const hash = createHash("sha256").update(script).digest("base64");
  return [
    "default-src 'none'",
    `script-src 'sha256-${hash}' 'wasm-unsafe-eval' blob:`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "font-src data:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

export function pageOf({ script: bundled, style }) {
  // esbuild escapes "</script" itself. After "<!--" a browser may pass over even the real one.
  const script = bundled.replaceAll("<!--", "\\x3C!--");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${contentPolicy(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="description" content="Write, run and debug programs for the IBM 1401, the punched-card computer of 1959.">
<title>Ispra: an IBM 1401 in a page</title>
<link rel="icon" href="data:image/svg+xml,${icon}">
<style>${style}</style>
</head>
<body>
<noscript>The workbench needs JavaScript. It runs in this page alone, and sends nothing anywhere.</noscript>
<script>${script}</script>
</body>
</html>
`;
}
