import { machine, machines } from "../project/machine";
import { changeMachine, changeProject, project, setOptions } from "../project/project";
import { OptionForm } from "./OptionForm";

/** Which computer it is, and how it is equipped. */
export function MachinePanel() {
  const { options } = project.value;
  return (
    <div class="setup">
      <div class="setup-row">
        {machines.value.length > 1 && (
          <div role="radiogroup" aria-label="Computer" class="setup-row">
            {machines.value.map((each) => (
              <label class="big-choice">
                <input
                  type="radio"
                  name="computer"
                  checked={each === machine.value}
                  onChange={() => changeMachine(each)}
                />
                {each.name}
              </label>
            ))}
          </div>
        )}
        <span class="spacer" />
        <button disabled={Object.keys(options).length === 0} onClick={() => changeProject({ options: {} })}>
          Go back to the usual settings
        </button>
      </div>
      <OptionForm options={machine.value?.options ?? []} values={options} onChange={setOptions} />
    </div>
  );
}
