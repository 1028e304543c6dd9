import { useState } from "preact/hooks";
import type { Machine, Product, RunCard, State } from "../../engine/protocol";
import { chooseFiles } from "../../project/bringing";
import { engine, machine } from "../../project/machine";
import { goToStep } from "../../session/motions";
import { isAmong, litStatements } from "../../session/pointing";
import { edition, state } from "../../session/state";
import { addCard } from "../../session/supplying";
import { complain } from "../../ui/notices";
import { Asking } from "../devices/Asking";
import { Choices } from "../parts/Choices";
import { useAnswer, useChoice } from "../parts/hooks";
import { LineForm } from "../parts/LineForm";
import { NoRun } from "../parts/NoRun";
import { saveProduct } from "../parts/products";
import { clamp, classes, grouped } from "../parts/words";
import { CardView } from "./CardView";
import { type Tray, Trays, traysOf } from "./Trays";

const blankCard: RunCard = { text: "", holes: [], fields: [] };

async function punch(line: string): Promise<RunCard> {
  const [card] = await engine.ask("punch", { lines: [line] });
  return { ...blankCard, ...card };
}

async function putInHopper(line: string): Promise<boolean> {
  const { problem } = await punch(line);
  if (problem !== undefined) complain(problem);
  return problem === undefined && addCard(line);
}

function titleOf({ id, progress }: Tray, index: number): string {
  if (progress.total === 0) return "There are no cards here.";
  const [done, toCome] = id === "hopper" ? [", already read", ", in the hopper"] : ["", ", not yet stacked"];
  return `Card ${grouped(index + 1)} of ${grouped(progress.total)}${index < progress.now ? done : toCome}`;
}

function TrayContents({ machine, tray, typed }: { machine: Machine; tray: Tray; typed: string }) {
  const {
    id: from,
    progress: { now, total },
  } = tray;
  const [wanted, choose] = useChoice<number>(`${state.value?.run ?? 0} ${now}`);
  const chosen = clamp(wanted ?? now - 1, 0, total - 1);
  const causes = [edition.value, now, total];
  const ask = () => engine.ask("cards", { from, first: chosen, count: 1 });
  const card = useAnswer(total > 0 ? ask : null, [...causes, chosen])?.[0];
  const litSpans = litStatements.value;
  const punched = useAnswer(typed === "" ? null : () => punch(typed), [typed]);
  return (
    <div class="tray-contents">
      <CardView
        machine={machine}
        card={punched ?? card ?? blankCard}
        title={punched ? "The card that you are typing" : titleOf(tray, chosen)}
      />
      {total > 0 && (
        <Choices
          label={`Cards: ${tray.label}`}
          count={total}
          fetch={(window) => engine.ask("cards", { ...window, from })}
          causes={causes}
          chosen={chosen}
          onChoose={choose}
          onOpen={({ step }) => step !== undefined && void goToStep(step)}
          classOf={({ fields }, index) =>
            classes({ later: index >= now, lit: fields.some(({ address }) => isAmong(litSpans, address)) })
          }
        >
          {({ text }, index) => [<span class="aside">{String(index + 1).padStart(String(total).length)}</span>, text]}
        </Choices>
      )}
    </div>
  );
}

function ReadPunch({ machine, now }: { machine: Machine; now: State }) {
  const trays = traysOf(machine, now);
  const [wanted, choose] = useState("hopper");
  const [typed, setTyped] = useState("");
  const tray = trays.find(({ id }) => id === wanted) ?? trays[0];
  const isThisPocket = ({ id }: Product) => id === `pocket:${tray.id}`;
  const canSave = useAnswer(() => engine.ask("products", {}), [edition.value, tray.id, tray.progress.total > 0])?.some(
    isThisPocket,
  );
  return (
    <>
      <div class="read-punch">
        <Trays machine={machine} trays={trays} chosen={tray} onChoose={choose} />
        <TrayContents key={tray.id} machine={machine} tray={tray} typed={typed} />
      </div>
      <Asking panel="cards" />
      <div class="toolbar slim ruled-above">
        <LineForm
          label="Keypunch"
          button="To the hopper"
          placeholder="Punch a card"
          onType={setTyped}
          onLine={putInHopper}
        />
        {canSave ? (
          <button aria-label="Save these cards" onClick={() => void saveProduct(isThisPocket)}>
            Save
          </button>
        ) : (
          <button onClick={() => chooseFiles("hopper")}>Add a deck…</button>
        )}
      </div>
    </>
  );
}

export function Cards() {
  return machine.value && state.value ? <ReadPunch machine={machine.value} now={state.value} /> : <NoRun />;
}
