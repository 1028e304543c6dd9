import licences from "ispra:licences";
import { commands } from "../ui/commands";
import { Dialog } from "../ui/Dialog";

const typingKeys = [
  { title: "Go to the next field", key: "Tab" },
  { title: "Leave the editor", key: "Escape, Tab" },
  { title: "Find and replace", key: "Ctrl+F" },
];

function Keys({ group }: { group: string }) {
  const keyed = commands.value.filter((each) => each.group === group && each.key);
  return (
    <section>
      <h3>{group}</h3>
      <dl class="keys">
        {[...(group === "Editor" ? typingKeys : []), ...keyed].map(({ title, key }) => (
          <div>
            <dt>{title}</dt>
            <dd>
              <kbd>{key}</kbd>
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function HelpDialog() {
  return (
    <Dialog title="Help" kind="wide">
      <p>
        This page is an IBM 1401, the punched-card business computer of 1959, with its assembler and a debugger that can
        run backwards. It runs your program as you type. It sends nothing anywhere, and keeps your work in this browser.
      </p>
      <div class="side-by-side">
        <div>
          <h3>The machine in brief</h3>
          <ul class="plain-points">
            <li>
              Storage is a row of numbered positions. Each holds a character and a <i>word mark</i>, shown as an
              underline.
            </li>
            <li>
              A field is addressed by its rightmost character. An instruction works leftwards until it meets a word
              mark.
            </li>
            <li>A card is read into positions 1-80, and a line is printed from 201-332.</li>
          </ul>
          <Keys group="Machine" />
          <Keys group="Page" />
        </div>
        <div>
          <h3>Things to try</h3>
          <ul class="plain-points">
            <li>Point at an operation or a label to have it explained.</li>
            <li>Click a printed line to go back to the instruction that printed it, or drag the timeline.</li>
            <li>Click a line's number to set a breakpoint.</li>
            <li>Drop a source, deck, job, tape or disk pack on the page.</li>
          </ul>
          <Keys group="Editor" />
        </div>
      </div>
      <details class="licences">
        <summary>Licences of the libraries and the typefaces in this page</summary>
        <pre tabIndex={0}>{licences}</pre>
      </details>
    </Dialog>
  );
}
