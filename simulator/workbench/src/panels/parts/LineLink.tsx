import { showFile } from "../../project/project";
import { type Line, point, reveal } from "../../session/pointing";

export function showLine({ file, line }: Line): void {
  showFile(file);
  reveal.value = { file, line };
}

/** Names a line of a file, lights it while it is pointed at, and goes there. */
export function LineLink({ at }: { at: Line | undefined }) {
  if (!at) return null;
  return (
    <button
      class="line-link"
      onClick={() => showLine(at)}
      onPointerEnter={() => point(at)}
      onPointerLeave={() => point(null)}
    >
      {at.line > 0 ? `${at.file}:${at.line}` : at.file}
    </button>
  );
}
