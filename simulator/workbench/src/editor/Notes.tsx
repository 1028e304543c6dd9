// What stands below a line at which the machine stopped, or at which the checker found something.
import type { Finding, Stop } from "../engine/protocol";
import { LineLink } from "../panels/parts/LineLink";
import { session } from "../session/session";
import { counted } from "../ui/words";

export function StopNote({ stop }: { stop: Stop }) {
  const isError = stop.outcome === "error";
  return (
    <div class={isError ? "line-note error" : "line-note"} role="note" aria-label="Stop">
      <p>
        <b>{stop.summary}</b>
      </p>
      {stop.likely && <p>Likely: {stop.likely}</p>}
      {isError && <button onClick={() => void session.move({ kind: "step-back" })}>Step back</button>}
    </div>
  );
}

export function FindingNote({ finding }: { finding: Finding }) {
  return (
    <div class="line-note" role="note" aria-label="Finding">
      <p>
        <b>Check.</b> {finding.message}
        {finding.count > 1 && ` (${counted(finding.count, "time")})`}
      </p>
      {finding.notes.map(({ message, at }) => (
        <p>
          {message} <LineLink at={at} />
        </p>
      ))}
    </div>
  );
}
