import { useId } from "preact/hooks";
import type { Option, OptionValue, OptionValues } from "../engine/protocol";

interface Props {
  options: readonly Option[];
  values: OptionValues;
  onChange: (values: OptionValues) => void;
}

function Field({
  option,
  value,
  onChange,
}: {
  option: Option;
  value: OptionValue;
  onChange: (value: OptionValue) => void;
}) {
  const id = useId();
  const shared = { id, "aria-describedby": `${id}-help` };
  const read = (typed: string) => (typeof option.initial === "number" ? Number(typed) : typed);
  const take = ({ currentTarget }: { currentTarget: { value: string } }) => onChange(read(currentTarget.value));
  return (
    <div class={`option option-${option.kind}`} title={option.help}>
      {option.kind === "flag" && (
        <input
          {...shared}
          type="checkbox"
          checked={value === true}
          onChange={(event) => onChange(event.currentTarget.checked)}
        />
      )}
      <label for={id}>{option.label}</label>
      {option.kind === "choice" && (
        <select {...shared} value={String(value)} onChange={take}>
          {option.choices?.map((choice) => (
            <option value={choice.value}>{choice.label}</option>
          ))}
        </select>
      )}
      {option.kind === "number" && <input {...shared} type="number" min={0} value={String(value)} onChange={take} />}
      {option.kind === "text" && (
        <input {...shared} type="text" class="mono" maxLength={200} value={String(value)} onChange={take} />
      )}
      <small id={`${id}-help`}>{option.help}</small>
    </div>
  );
}

/** Help that an option shares with one before it in its group is not shown again. */
function Group({ name, options, values, onChange }: Props & { name: string }) {
  const helps = [...new Set(options.map(({ help }) => help))];
  const isRow = options.length >= 2 * helps.length;
  return (
    <fieldset class={isRow ? "options in-row" : "options"}>
      <legend>{name}</legend>
      <div>
        {options.map((option) => (
          <Field
            key={option.id}
            option={option}
            value={values[option.id] ?? option.initial}
            onChange={(value) => onChange({ [option.id]: value })}
          />
        ))}
      </div>
      {isRow &&
        helps.filter(Boolean).map((help) => (
          <small aria-hidden="true">
            {options.find((each) => each.help === help)?.label}: {help}
          </small>
        ))}
    </fieldset>
  );
}

export function OptionForm(props: Props) {
  const names = [...new Set(props.options.map(({ group }) => group))];
  return (
    <>
      {names.map((name) => (
        <Group key={name} {...props} name={name} options={props.options.filter(({ group }) => group === name)} />
      ))}
    </>
  );
}
