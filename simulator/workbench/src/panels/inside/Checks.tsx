import type { Finding, Remark } from "../../engine/protocol";
import { checked, checkFurther, findings, isChecking } from "../../session/checking";
import { refusal } from "../../session/running";
import { standing } from "../../session/state";
import { counted } from "../../ui/words";
import { AdviceButton } from "../controls/Status";
import { LineLink } from "../parts/LineLink";

function FindingItem({ finding: { check, message, at, count, notes } }: { finding: Finding }) {
  return (
    <li class="remark warning">
      <p>
        <LineLink at={at} /> {message}
      </p>
      {notes.map((note, index) => (
        <p key={index} class="muted">
          <LineLink at={note.at} /> {note.message}
        </p>
      ))}
      <p class="remark-kind">
        {check}, {count === 1 ? "once" : counted(count, "time")}
      </p>
    </li>
  );
}

function RemarkItem({ remark: { severity, message, at, advice } }: { remark: Remark }) {
  return (
    <li class={`remark ${severity}`}>
      <p>
        <LineLink at={at} /> {message} <AdviceButton advice={advice} />
      </p>
      <p class="remark-kind">{severity}</p>
    </li>
  );
}

function extent(): string {
  if (isChecking.value) return "Checking…";
  if (!checked.value) return "The checker needs a program that can be run.";
  const { instructions, isComplete } = checked.value;
  return `The checker followed ${isComplete ? "the whole run, of" : "the first"} ${counted(instructions, "instruction")}.`;
}

/** What the checker found, and whatever else was said of the run. */
export function Checks() {
  const remarks = refusal.value.length > 0 ? refusal.value : (standing.value?.remarks ?? []);
  return (
    <>
      {findings.value.length + remarks.length > 0 ? (
        <ul class="remarks scrolls" aria-label="Findings" tabIndex={0}>
          {findings.value.map((finding, index) => (
            <FindingItem key={index} finding={finding} />
          ))}
          {remarks.map((remark, index) => (
            <RemarkItem key={`remark ${index}`} remark={remark} />
          ))}
        </ul>
      ) : (
        <p class="empty">
          {checked.value && !isChecking.value && "Nothing was found. "}
          The checker watches a run for mistakes that the machine lets pass, such as a missing word mark.
        </p>
      )}
      <div class="toolbar slim ruled-above">
        <span class="hint">{extent()}</span>
        {checked.value?.isComplete === false && (
          <button disabled={isChecking.value} onClick={() => void checkFurther()}>
            Check further
          </button>
        )}
      </div>
    </>
  );
}
