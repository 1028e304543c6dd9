import { signal } from "@preact/signals";
import { bringFiles } from "../project/bringing";
import { closeDialog } from "../ui/Dialog";

/** A drag enters each element before it leaves the last, so it is over the page while this is above 0. */
const depth = signal(0);

/** The page hears of dragged files before the editor does, which would paste them. */
function listen(name: "dragenter" | "dragleave" | "dragover" | "drop", act?: (files: FileList) => void): void {
  const hear = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    act?.(event.dataTransfer.files);
  };
  addEventListener(name, hear, { capture: true });
}

listen("dragenter", () => depth.value++);
listen("dragleave", () => (depth.value = Math.max(0, depth.value - 1)));
listen("dragover");
listen("drop", (files) => {
  depth.value = 0;
  closeDialog();
  void bringFiles([...files]);
});

export function DropTarget() {
  return depth.value > 0 ? (
    <div class="drop-target">
      <p>Drop a source, deck, job, tape or disk pack. It will go where it belongs.</p>
    </div>
  ) : null;
}
