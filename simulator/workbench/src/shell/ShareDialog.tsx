import { useAnswer } from "../panels/parts/hooks";
import { FormatError } from "../project/format";
import { openProject } from "../project/keeping";
import { linkTo } from "../project/link";
import { engine } from "../project/machine";
import { project } from "../project/project";
import { saveEverything, saveProject } from "../project/saving";
import { Copyable } from "../ui/Copyable";
import { Dialog } from "../ui/Dialog";
import { complain, messageOf } from "../ui/notices";
import { counted } from "../ui/words";

/** Many mail and chat programs cut a longer link short. */
const safeCharacters = 8000;

function Link() {
  const whyNot = (error: unknown) => ({
    fault: error instanceof FormatError ? `The link ${error.message}.` : messageOf(error),
  });
  const link = useAnswer(() => linkTo(openProject()).catch(whyNot), [project.value]) ?? "";
  const sendFile = <button onClick={() => void saveProject()}>Save the project as a file</button>;
  if (typeof link !== "string")
    return (
      <>
        <p class="fault" role="alert">
          {link.fault} Send the project as a file instead.
        </p>
        {sendFile}
      </>
    );
  return (
    <>
      <p>The link itself holds the sources, data and settings. Nothing is stored anywhere else.</p>
      <Copyable label="Link" text={link} rows={1} />
      {link.length > safeCharacters && (
        <p class="muted">It has {counted(link.length, "character")}, and some mail programs will cut it short.</p>
      )}
      {location.protocol === "file:" && (
        <p class="muted">
          This page is a file on your disk. Someone else can put the part from <code>#</code> onwards after the address
          of their own copy.
        </p>
      )}
      {(link.length > safeCharacters || location.protocol === "file:") && sendFile}
    </>
  );
}

function CommandLine() {
  const whyNot = (error: unknown) => ({ fault: messageOf(error) });
  const lines =
    useAnswer(() => engine.ask("commandLine", { project: project.peek() }).catch(whyNot), [project.value]) ?? [];
  if (!Array.isArray(lines)) return <p class="fault">{lines.fault}</p>;
  return (
    <>
      <p>With Ispra installed and the project's files in one folder, this repeats the run.</p>
      <Copyable label="Command" text={lines.join("\n")} rows={lines.length + 1} />
      <button onClick={() => void saveEverything([]).catch(complain)}>Save the files</button>
    </>
  );
}

export function ShareDialog() {
  return (
    <Dialog title="Share" kind="share">
      <h3>A link</h3>
      <Link />
      <h3>The same run in a terminal</h3>
      <CommandLine />
    </Dialog>
  );
}
