/** Hands the browser a file to save. */
export function download(name: string, content: string | Uint8Array): void {
  const link = document.createElement("a");
  const part = typeof content === "string" ? content : new Uint8Array(content);
  link.href = URL.createObjectURL(new Blob([part], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  // Nothing tells a page when the browser has finished reading.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
