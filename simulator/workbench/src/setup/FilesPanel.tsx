// The project's files, and where each one is in the machine.
import "./setup.css";
import { useState } from "preact/hooks";
import { enterEditor } from "../editor/editor";
import type { FileKind, Machine, ProjectFile } from "../engine/protocol";
import { useAnswer } from "../panels/parts/hooks";
import { verbatim } from "../panels/parts/LineForm";
import { chooseFiles, recognise } from "../project/bringing";
import { longestName, mostFiles, plainName } from "../project/format";
import { machine } from "../project/machine";
import { addFile, changeFile, changeProject, freeName, project, putIn, removeFile, showFile } from "../project/project";
import { download } from "../ui/download";
import { Icon } from "../ui/Icon";
import { IconButton } from "../ui/IconButton";
import { notify } from "../ui/notices";
import { sizeInWords } from "../ui/words";

function edit(name: string): void {
  showFile(name);
  void enterEditor();
}

function rename(file: ProjectFile, typed: string): void {
  const others = project
    .peek()
    .files.filter((each) => each !== file)
    .map(({ name }) => name);
  if (typed.trim() !== "" && typed !== file.name) changeFile(file.name, { name: freeName(plainName(typed), others) });
}

function remove(file: ProjectFile): void {
  const before = project.peek();
  removeFile(file.name);
  const after = project.peek();
  const undo = () => (project.peek() === after ? changeProject(before) : addFile({ ...file, place: "none" }));
  notify({ text: `${file.name} is removed.`, action: { label: "Undo", run: undo } });
}

function moveUp(file: ProjectFile, index: number): void {
  changeProject({
    files: project
      .peek()
      .files.toSpliced(index, 1)
      .toSpliced(index - 1, 0, file),
  });
}

function Name({ file }: { file: ProjectFile }) {
  const [isEdited, setEdited] = useState(false);
  const finish = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    setEdited(false);
    rename(file, currentTarget.value);
  };
  if (isEdited) {
    const onKeyDown = (event: KeyboardEvent & { currentTarget: HTMLInputElement }) => {
      if (event.key === "Escape") event.currentTarget.value = file.name;
      if (event.key === "Enter" || event.key === "Escape")
        event.currentTarget.closest("li")?.querySelector("select")?.focus();
    };
    const begin = (box: HTMLInputElement | null) => box?.focus();
    return (
      <input
        {...verbatim}
        aria-label="New name"
        maxLength={longestName}
        defaultValue={file.name}
        ref={begin}
        onBlur={finish}
        onKeyDown={onKeyDown}
      />
    );
  }
  return (
    <>
      {typeof file.content === "string" ? (
        <button class="link mono" onClick={() => edit(file.name)}>
          {file.name}
        </button>
      ) : (
        <span class="mono">{file.name}</span>
      )}
      <IconButton icon="edit" label={`Rename ${file.name}`} onClick={() => setEdited(true)} />
    </>
  );
}

function FileRow({ file, index, known }: { file: ProjectFile; index: number; known: Machine }) {
  const { name, content, place } = file;
  const kind = useAnswer(() => recognise(file), [content])?.kind;
  // A text may be half written, so that it is not yet recognised as what it will be.
  const isText = typeof content === "string";
  const places = known.places.filter(
    ({ id, takes }) =>
      isText || content.length === 0 || id === place || id === "none" || (kind && takes.includes(kind)),
  );
  return (
    <li>
      <span class="file-name">
        <Name file={file} />
      </span>
      <span class="muted file-size">{content.length === 0 ? "empty" : sizeInWords(content.length)}</span>
      <span class="file-place">
        <select
          aria-label={`Place of ${name}`}
          value={place}
          onChange={(event) => putIn(known, name, event.currentTarget.value)}
        >
          {places.map(({ id, label }) => (
            <option value={id}>{label}</option>
          ))}
        </select>
        {known.places.find(({ id }) => id === place)?.canBeWritten && (
          <label>
            <input
              type="checkbox"
              aria-label={`Writable: ${name}`}
              checked={file.writable === true}
              onChange={(event) => changeFile(name, { writable: event.currentTarget.checked })}
            />
            Writable
          </label>
        )}
      </span>
      <span class="file-actions">
        <IconButton icon="up" label={`Move ${name} up`} disabled={index === 0} onClick={() => moveUp(file, index)} />
        <IconButton icon="save" label={`Save ${name}`} onClick={() => download(name, content)} />
        <IconButton icon="remove" label={`Remove ${name}`} onClick={() => remove(file)} />
      </span>
    </li>
  );
}

function NewFiles({ known }: { known: Machine }) {
  const { files } = project.value;
  const isFree = (place: string) => !files.some((file) => file.place === place);
  const freeUnit = (kind: FileKind) =>
    known.places.find(({ id, takes, canBeWritten }) => canBeWritten && takes.includes(kind) && isFree(id))?.id;
  const text = (name: string, place: string) => () => edit(addFile({ name, content: "", place }));
  const blank = (name: string, place?: string) =>
    place === undefined ? undefined : () => addFile({ name, content: new Uint8Array(), place, writable: true });
  const makers = {
    Source: text("program.s", isFree("source") ? "source" : "none"),
    "Data cards": text("data.cd", "hopper"),
    Macro: text("macro.mac", "macros"),
    "Blank tape": blank("blank.tap", freeUnit("tape")),
    "Blank disk pack": blank("blank.dsk", freeUnit("pack")),
  };
  return (
    <div class="setup-row">
      <button onClick={() => chooseFiles()}>
        <Icon name="open" />
        From your disk
      </button>
      {Object.entries(makers).map(([title, make]) => (
        <button disabled={!make || files.length >= mostFiles} onClick={make}>
          <Icon name="plus" />
          {title}
        </button>
      ))}
    </div>
  );
}

export function FilesPanel() {
  const known = machine.value;
  if (!known) return null;
  return (
    <div class="setup">
      <p class="muted">
        Sources and cards go into the reader's hopper in this order. A run writes on copies of tapes and packs, which
        you can save.
      </p>
      <ul class="files" aria-label="Files">
        {project.value.files.map((file, index) => (
          <FileRow key={file.name} file={file} index={index} known={known} />
        ))}
      </ul>
      <h2>Add</h2>
      <NewFiles known={known} />
    </div>
  );
}
