// A Euratom job: the control card's options by name, the card that they make, and what the job gave.
import { computed } from "@preact/signals";
import type { OptionValues } from "../engine/protocol";
import { CardPicture } from "../panels/cards/CardPicture";
import { useAnswer } from "../panels/parts/hooks";
import { verbatim } from "../panels/parts/LineForm";
import { engine, machine } from "../project/machine";
import { changeFile, changeProject, project, textOf } from "../project/project";
import { complain } from "../ui/notices";
import { OptionForm } from "./OptionForm";
import { Products, useProducts } from "./Products";

const firstLine = /^[^\r\n]*/;

/** A job's file has its control card on its first line. */
const jobFile = computed(() => project.value.files.find(({ place }) => place === "job"));

const controlCard = computed(() => {
  const file = jobFile.value;
  return file ? firstLine.exec(textOf(project.value, file.name) ?? "")?.[0] : project.value.controlCard;
});

export const isJob = computed(() => controlCard.value !== undefined);

function setControlCard(text: string | undefined): void {
  const file = jobFile.peek();
  if (!file) changeProject({ controlCard: text });
  else if (typeof file.content === "string")
    changeFile(file.name, { content: file.content.replace(firstLine, () => text ?? "") });
}

let choosing = Promise.resolve();

/** Each choice starts from the card that the one before it made. */
function choose(chosen: OptionValues): void {
  choosing = choosing
    .then(async () => {
      const { values } = await engine.ask("controlCard", { text: controlCard.peek() ?? "" });
      setControlCard((await engine.ask("controlCard", { values: { ...values, ...chosen } })).text);
    })
    .catch(complain);
}

function Job({ text }: { text: string }) {
  const made = useAnswer(() => engine.ask("controlCard", { text }), [text]);
  const products = useProducts();
  return (
    <>
      <div class="job-card">
        <div>
          <h2>
            <label for="control-card">Control card</label>
          </h2>
          <input
            {...verbatim}
            id="control-card"
            maxLength={80}
            placeholder="blank"
            value={text}
            onInput={(event) => setControlCard(event.currentTarget.value)}
          />
          {made?.remarks.map(({ message }) => (
            <p class="fault">{message}</p>
          ))}
          {made && <CardPicture card={made.card} />}
        </div>
        <div>
          <h2>What the job made</h2>
          <Products products={products} />
        </div>
      </div>
      <OptionForm options={machine.value?.jobOptions ?? []} values={made?.values ?? {}} onChange={choose} />
    </>
  );
}

export function JobPanel() {
  const [text, file] = [controlCard.value, jobFile.value];
  if (machine.value?.jobOptions.length === 0)
    return <p class="empty">The {machine.value.name} runs no Euratom jobs.</p>;
  return (
    <div class="setup">
      <label class="big-choice">
        <input
          type="checkbox"
          checked={isJob.value}
          disabled={file !== undefined}
          onChange={(event) => setControlCard(event.currentTarget.checked ? "" : undefined)}
        />
        Run as a Euratom job
      </label>
      <p class="muted">
        In 1965 Euratom's centre at Ispra ran 1401 programs without an operator. A control card in front of the deck
        said what each job needed, and the listing ended with the registers and a dump of storage.
        {file && ` This job's control card is the first line of ${file.name}.`}
      </p>
      {text !== undefined && <Job text={text} />}
    </div>
  );
}
