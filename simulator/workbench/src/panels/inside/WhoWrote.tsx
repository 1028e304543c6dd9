import { goToStep } from "../../session/motions";
import { writer } from "../../session/writers";
import { LineLink } from "../parts/LineLink";

/** The answer to "who wrote this?", with the way back to that moment. */
export function WhoWrote() {
  const answer = writer.value;
  const step = answer?.step;
  return (
    <div role="status" aria-label="Who wrote this">
      {answer && (
        <div class="who-wrote ruled-above">
          <span>
            {answer.message} {answer.instruction && <code>{answer.instruction.text}</code>}{" "}
            <LineLink at={answer.instruction?.at} />
          </span>
          {step !== undefined && <button onClick={() => void goToStep(step)}>Go there</button>}
        </div>
      )}
    </div>
  );
}
