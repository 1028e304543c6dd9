import { useLayoutEffect, useState } from "preact/hooks";
import { type Command, commands } from "../ui/commands";
import { closeDialog, Dialog } from "../ui/Dialog";

function matching(typed: string): Command[] {
  const words = typed.toLowerCase().split(/\s+/);
  const fits = ({ title, group }: Command) => words.every((word) => `${group} ${title}`.toLowerCase().includes(word));
  const begins = ({ title }: Command) => Number(title.toLowerCase().startsWith(typed.toLowerCase()));
  return commands.value
    .filter((each) => fits(each) && (each.isEnabled?.() ?? true))
    .sort((a, b) => begins(b) - begins(a));
}

function choose(command: Command | undefined): void {
  if (!command) return;
  closeDialog();
  command.run();
}

export function CommandList() {
  const [{ typed, at }, setChoice] = useState({ typed: "", at: 0 });
  const found = matching(typed);
  useLayoutEffect(() => document.getElementById(`command-${at}`)?.scrollIntoView({ block: "nearest" }), [typed, at]);

  const onKeyDown = (event: KeyboardEvent) => {
    const way = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (way) setChoice({ typed, at: (at + way + found.length) % Math.max(found.length, 1) });
    else if (event.key === "Enter") choose(found[at]);
    else return;
    event.preventDefault();
  };

  return (
    <Dialog title="Commands" kind="command-list">
      <input
        type="text"
        role="combobox"
        autofocus
        autocomplete="off"
        aria-label="Find a command"
        placeholder="Type a few letters"
        aria-expanded={found.length > 0}
        aria-controls="commands"
        aria-activedescendant={found[at] && `command-${at}`}
        value={typed}
        onInput={(event) => setChoice({ typed: event.currentTarget.value, at: 0 })}
        onKeyDown={onKeyDown}
      />
      <div id="commands" role="listbox" aria-label="Commands" hidden={found.length === 0}>
        {found.map((command, index) => (
          <div id={`command-${index}`} role="option" aria-selected={index === at} onClick={() => choose(command)}>
            <span class="muted">{command.group}</span>
            <span>{command.title}</span>
            {command.key && <kbd>{command.key}</kbd>}
          </div>
        ))}
      </div>
      {found.length === 0 && <p class="empty">No command has those words.</p>}
    </Dialog>
  );
}
