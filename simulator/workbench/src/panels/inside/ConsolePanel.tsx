import type { LightGroup, Register, Switch } from "../../engine/protocol";
import { machine } from "../../project/machine";
import { setSwitch } from "../../session/altering";
import { chosenCycle } from "../../session/motions";
import { move, pause, run } from "../../session/running";
import { isRunning, state } from "../../session/state";
import { Alterable } from "../parts/Alterable";
import { Lamps } from "../parts/Lamps";
import { NoRun } from "../parts/NoRun";

function Lights({ groups }: { groups: readonly LightGroup[] }) {
  return (
    <div class="console-lights">
      {groups.map((group) => (
        <div key={group.label} class="console-group">
          <span class="console-label">{group.label}</span>
          <Lamps group={group} />
        </div>
      ))}
    </div>
  );
}

function Display({ register: { id, label, text }, isLive }: { register: Register; isLive: boolean }) {
  return (
    <div class="console-group console-register">
      <span class="console-label">{label}</span>
      {isLive ? <Alterable target={id} label={label} text={text} /> : <span class="mono">{text}</span>}
    </div>
  );
}

function Toggle({ toggle: { id, label, help, on } }: { toggle: Switch }) {
  return (
    <button class="toggle" role="switch" aria-checked={on} title={help} onClick={() => void setSwitch(id, label, !on)}>
      <span class="toggle-lever" />
      {label}
    </button>
  );
}

function Keys() {
  return (
    <div class="console-keys" role="group" aria-label="Keys">
      <button class="key-load" title="Read the program in, and start it" onClick={() => void run()}>
        LOAD
      </button>
      <button class="key-start" title="Go on from here" onClick={() => void move({ kind: "run" })}>
        START
      </button>
      <button class="key-stop" title="Stop after this instruction" onClick={() => void pause()}>
        STOP
      </button>
    </div>
  );
}

/** The operator's console. While an instruction is gone through cycle by cycle, its lights follow the cycles. */
export function ConsolePanel() {
  const now = state.value;
  if (!now) return <NoRun />;
  const chosen = chosenCycle.value?.flow.cycles[chosenCycle.value.index];
  const cycle = chosen?.lights.length ? chosen : undefined;
  const { lights, registers } = cycle ?? now;
  const doing = isRunning.value ? "Running" : "Stopped";
  return (
    <div class="console scrolls">
      <div class="console-plate">
        <b>{machine.value?.name}</b>
        <span>{cycle ? `${cycle.name} cycle` : doing}</span>
      </div>
      <Lights groups={lights} />
      <div class="console-registers">
        {registers.map((register) => (
          <Display key={register.id} register={register} isLive={!cycle} />
        ))}
      </div>
      <div class="console-desk">
        <div class="console-switches" role="group" aria-label="Switches">
          {now.switches.map((toggle) => (
            <Toggle key={toggle.id} toggle={toggle} />
          ))}
        </div>
        <Keys />
      </div>
    </div>
  );
}
