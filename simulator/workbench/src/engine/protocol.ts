// What the page can ask of the C++ libraries, and what they answer. Nothing here is particular to one machine:
// registers, lights, units, options and the size of storage all come as data. Every string is plain text.
//
// A *step* is one instruction or one alteration by hand, and the machine "at step N" has taken N of them since
// LOAD. A thing that is marked with step N was made by the instruction that comes next at step N. So it exists
// once `state.step > N`, and seeking to N stands the machine before the instruction that made it.
//
// Lines and columns count from 1, and columns count code points. Windows count from 0.

// ---- Projects

export type MachineId = "1401" | "1410";

/** The `id` of one of `Machine.places`. */
export type PlaceId = string;

export interface ProjectFile {
  name: string;
  /** Text is taken as UTF-8. An empty file on a tape unit or a disk drive is a blank reel or pack. */
  content: string | Uint8Array;
  place: PlaceId;
  /** For a tape or a pack. The run writes on a copy, which is among its `products`. */
  writable?: boolean;
}

export type OptionValue = string | number | boolean;

/** By `Option.id`. An option that is left out has its `initial` value. */
export type OptionValues = Record<string, OptionValue>;

/** Everything that decides a run. Sources and decks go into the hopper in the order of `files`. */
export interface Project {
  machine: MachineId;
  files: ProjectFile[];
  options: OptionValues;
  /** Makes the run a Euratom job, unless a file in the place "job" does so with a card of its own. */
  controlCard?: string;
}

// ---- What a machine is like

export interface Option {
  id: string;
  label: string;
  help: string;
  /** The heading under which it belongs in a form. */
  group: string;
  kind: "flag" | "choice" | "number" | "text";
  initial: OptionValue;
  choices?: { value: string; label: string }[];
}

export type FileKind =
  | "deck"
  | "job"
  | "source"
  | "tape"
  | "pack"
  | "memory-cards"
  | "carriage-tape"
  | "printout"
  | "simh-commands"
  | "other";

/**
 * Somewhere that a file can be. Every machine has "source", "hopper", "macros", "console" (lines to be typed),
 * "script" (debugger commands, which the run leaves to the page) and "none". A unit's place is like "tape-1".
 */
export interface FilePlace {
  id: PlaceId;
  label: string;
  /** A deck on a tape unit is written to a tape first, a record to a card. */
  takes: FileKind[];
  holdsMany: boolean;
  canBeWritten: boolean;
}

/** One of the 64 characters. */
export interface CharacterFacts {
  /** As IBM prints it, such as "‡" for the record mark. */
  glyph: string;
  /** As it is typed and stands in files. */
  typed: string;
  name: string;
  holes: number;
}

export interface Language {
  id: string;
  name: string;
  /** In order, from column 1. Tab goes to those that are stops, and Enter to the first of them. */
  fields: { name: string; column: number; width: number; isTabStop: boolean; blanksBefore?: number }[];
}

export interface Machine {
  id: MachineId;
  name: string;
  /** "1407" or "1415". */
  consoleName: string;
  /** The parts of storage that devices are wired to. */
  areas: { name: string; first: number; last: number }[];
  languages: Language[];
  /** By character code. */
  characters: CharacterFacts[];
  places: FilePlace[];
  options: Option[];
  /** Those of the control card. Empty if the machine runs no jobs. */
  jobOptions: Option[];
  /** From left to right. */
  pockets: { id: string; label: string }[];
  printPositions: number;
  /** In thousandths of an inch. Bit 11 of a column's holes is the top row, and bit 0 the bottom one. */
  card: {
    width: number;
    height: number;
    holeWidth: number;
    holeHeight: number;
    columnCentres: number[];
    rows: { name: string; centre: number }[];
  };
  limits: Limits;
}

/** A file past its limit is refused. A run that reaches one of the others stops, and says so. */
export interface Limits {
  /** Of one file, after it has been expanded if it was compressed. */
  fileBytes: number;
  projectBytes: number;
  paperLines: number;
  paperBytes: number;
  /** In the hopper, and again for those that are punched. */
  cards: number;
  /** Of all the tapes and packs that a run writes. */
  mediaBytes: number;
  /** Movements of tapes and disks, and lines at the console. */
  movements: number;
  /** The most that one window gives. A longer one is cut short. */
  window: number;
}

// ---- Files, cards and sources

export interface Recognised {
  kind: FileKind;
  /** A sentence: what it is, why that is thought, and where it goes. */
  description: string;
  /** Where it belongs, given the places that are taken. It is "none" if it has no part in a run. */
  place: PlaceId;
  /** It is a source, a job or a deck that loads itself, and not data. */
  isProgram: boolean;
  /** Its text, however it was encoded, if it is something to edit. */
  text?: string;
  /** The machine that it is for, if it shows. */
  machine?: MachineId;
}

export interface SourcePlace {
  file: string;
  /** 0 for the file as a whole. */
  line: number;
  column: number;
}

/** A change to the project that would get past some trouble. Apply `options` and run again. */
export interface Advice {
  text: string;
  options?: OptionValues;
  controlCard?: string;
  /** The place that needs a file, or whose file must be made writable. */
  place?: PlaceId;
}

export interface Remark {
  severity: "note" | "warning" | "error";
  message: string;
  at?: SourcePlace;
  advice?: Advice;
}

export interface Card {
  /** What a keypunch prints along the top: a glyph for each of the 80 columns. */
  text: string;
  /** Twelve bits for each column. */
  holes: number[];
  /** Why it cannot be punched as it was typed. */
  problem?: string;
}

export interface Statement {
  line: number;
  /** Of its leftmost position. */
  address: number;
  length: number;
  kind: "instruction" | "constant" | "area";
  /** What it assembled to, cut short if that is long. Empty for an area. */
  characters: string;
  /** The text of a statement that the macro on `line` generated. */
  generated?: string;
}

export interface Assembled {
  succeeded: boolean;
  /** The `id` of one of `Machine.languages`. */
  language: string;
  /** Those that take storage, in source order. A line with a macro or literals has several. */
  statements: Statement[];
  diagnostics: Remark[];
  listing: string;
  /** For each line of the listing, the source line that it shows, or 0. */
  listingLines: number[];
}

export interface ControlCard {
  text: string;
  card: Card;
  values: OptionValues;
  remarks: Remark[];
}

// ---- The state of a run

export interface Register {
  /** As the debugger's commands and `alter` know it. */
  id: string;
  label: string;
  text: string;
  /** The position that it points to, if it is an address register. */
  address?: number;
}

/** A row of lights on the console. */
export interface LightGroup {
  label: string;
  lights: { label: string; on: boolean; isAlarm?: boolean }[];
}

export interface Switch {
  id: string;
  label: string;
  help: string;
  on: boolean;
}

export interface Instruction {
  address: number;
  length: number;
  characters: string;
  /** Disassembled, with labels. */
  text: string;
  /** Missing in the loader, and for a deck without a symbol map. */
  at?: SourcePlace;
  isLoader: boolean;
}

export interface Stop {
  /** As in reports, such as "halt" or "no-word-mark"; or "output-limit" or "bad-input". */
  cause: string;
  outcome: "halted" | "error" | "waiting" | "cut-short";
  /** One line. */
  summary: string;
  /** All of it, with the likely reason. It may have several lines. */
  explanation: string;
  /** The likely reason alone. */
  likely?: string;
  address: number;
  at?: SourcePlace;
  advice?: Advice;
  /** What it waits for: "hopper", "console" or a unit. Use `mount` or `type`, and then move on. */
  waitsFor?: PlaceId;
}

/** How much of something there is at this step, and how much in the whole record. The rest is yet to come. */
export interface Progress {
  now: number;
  total: number;
}

export interface Unit {
  place: PlaceId;
  kind: "tape" | "disk";
  label: string;
  file: string;
  writable: boolean;
  /** Of a tape, its records and marks; of a disk, its sectors. Both are as the latest step left them. */
  records: number;
  /** The record that the head stands before at this step, or the sector last reached. */
  head: number;
  /** What it last did, such as "read record 12". */
  activity: string;
  isUnloaded: boolean;
}

/** Why the machine stands where it does. */
export type Reason =
  | "loaded"
  | "running"
  | "arrived"
  | "breakpoint"
  | "watchpoint"
  | "stopped"
  | "paused"
  | "instruction-limit"
  | "start-of-program"
  | "start-of-record"
  | "end-of-job";

export interface State {
  /** Changes with each `load`. */
  run: number;
  /** Changes whenever windows that were fetched earlier may have become wrong, and not merely incomplete. */
  revision: number;
  /** Changes when a job goes on to another program, and so when `layout` must be asked for again. */
  program: number;
  reason: Reason;
  /** The reason as a sentence, for a status line and for screen readers. */
  message: string;
  /** Set if the step that led here stopped the machine. */
  stop?: Stop;
  /** The numbers of the breakpoints and watchpoints that ended the move. */
  hits: number[];

  step: number;
  /** The record reaches from the one to the other. */
  earliest: number;
  latest: number;
  /** The step at which the loader had finished, if it has. */
  programStart?: number;
  instructions: number;
  /** On the real machine. */
  seconds: number;

  next: Instruction;
  storageSize: number;
  registers: Register[];
  lights: LightGroup[];
  switches: Switch[];
  /** The positions that the step that led here changed. It is empty while the machine runs. */
  changed: number[];

  paper: Progress;
  /** `now` counts the cards that have been read, so the rest are still in the hopper. */
  hopper: Progress;
  pockets: Record<string, Progress>;
  console: Progress;
  /** Those that have something mounted. */
  units: Unit[];
  breakpoints: Breakpoint[];
  /** What the run has had to say so far; at most 200. */
  remarks: Remark[];
}

export type Loaded = { state: State } | { refusal: Remark[] };

export type Motion =
  /** START: goes on until something stops the machine, or until `instructions` more have been carried out. */
  | { kind: "run"; instructions?: number }
  /** To the program's first instruction. */
  | { kind: "run-loader" }
  /** A place as the debugger reads it: "LOOP", "*500", "payroll.s:12". */
  | { kind: "run-to"; place: string }
  | { kind: "step" | "step-over" | "step-out" | "step-back" | "step-back-over" | "run-back" }
  /** It passes breakpoints by, and stays within the record. LOAD is a seek to 0. */
  | { kind: "seek"; step: number }
  /** A line for the debugger's own prompt. Its reply is `Moved.reply`. */
  | { kind: "command"; line: string };

export interface Moved {
  state: State;
  /** The debugger command that does the same, for the prompt to echo. */
  command: string;
  reply: string;
  /** The command was mistaken, and `reply` says how. */
  failed: boolean;
}

export interface Breakpoint {
  number: number;
  kind: "breakpoint" | "watchpoint";
  /** As in "Breakpoint 1 at LOOP (345)". */
  title: string;
  first: number;
  last: number;
  at?: SourcePlace;
  condition: string;
  enabled: boolean;
  hits: number;
}

// ---- Windows on the devices

export interface Window {
  first: number;
  count: number;
}

/** One line of the form, printed on or not. */
export interface PaperLine {
  text: string;
  /** What was printed over it, with the paper standing still. */
  overprints?: string[];
  startsPage?: boolean;
  step: number;
}

export interface RunCard extends Card {
  /** That read, punched or stacked it. A card that the run has never reached has none. */
  step?: number;
  /** The file and line that it came from. */
  at?: SourcePlace;
  /** Columns with a meaning: the program's names for them, or what an object card loads and where. */
  fields: { name: string; firstColumn: number; lastColumn: number; address?: number }[];
}

/** A tape's record or mark, or a disk's sector. */
export interface MediumRecord {
  kind: "record" | "mark" | "sector";
  /** Such as "record 3" or "sector 000120". */
  label: string;
  length: number;
  /** Cut short after 2,000 characters. */
  text: string;
  /** The indexes in `text` that have word marks. */
  wordMarks: number[];
  /** That last wrote it, if the run did. */
  step?: number;
}

export interface ConsoleLine {
  from: "machine" | "operator";
  text: string;
  step: number;
}

export type TickKind = "read" | "punch" | "print" | "tape" | "disk" | "console" | "stop";

// ---- Storage and data flow

/** A cell is a character's code, with these flags. */
export const characterBits = 0x3f;
export const wordMarkBit = 0x40;
/** It is part of an instruction, and no longer holds what was assembled there. */
export const modifiedBit = 0x80;

/** The names and statements of the program that is running, each in order of address. */
export interface Layout {
  fields: { name: string; first: number; last: number; kind: "instruction" | "constant" | "area" | "equate" }[];
  statements: { first: number; last: number; at: SourcePlace }[];
}

export interface FieldValue {
  /** As it was asked for. */
  name: string;
  first: number;
  last: number;
  text: string;
  /** In decimal, if it looks like a number. */
  number?: string;
  /** Set in place of the rest if there is no such field. */
  problem?: string;
}

export interface Writer {
  /** A sentence that answers the question, even if nothing wrote there. */
  message: string;
  step?: number;
  instruction?: Instruction;
}

/** What the Data Flow manual's figure of the processor has wires between. */
export type FlowPart = "$I" | "$A" | "$B" | "star" | "storage" | "b" | "a" | "op" | "logic";

export interface Cycle {
  /** Such as "I-Op", "I-3", "A" or "B". */
  name: string;
  phase: "instruction" | "index" | "a" | "b" | "other";
  /** A sentence or two on what happens in it, and why. */
  explanation: string;
  /** The position that is read out, with its cell before and after. A cycle that reaches none has none. */
  address?: number;
  read?: number;
  stored?: number;
  /** As they stand at the end of the cycle, with the ids of `FlowPart`. A 1410 gives none of these three. */
  registers: Register[];
  lights: LightGroup[];
  /** The wires that it uses. */
  paths: [from: FlowPart, to: FlowPart][];
}

export interface DataFlow {
  step: number;
  instruction: Instruction;
  /** What the operation does, in a line. */
  summary: string;
  /** The fields that it works on, as they were before it. Apply each cycle's `stored` to follow them. */
  fields: { label: string; name: string; first: number; cells: number[] }[];
  /** At most `Limits.window` of them; `omitted` counts the rest. */
  cycles: Cycle[];
  omitted: number;
  microseconds: number;
}

// ---- Checking and saving

export interface Finding {
  check: string;
  message: string;
  at?: SourcePlace;
  count: number;
  notes: { message: string; at?: SourcePlace }[];
}

export interface Checked {
  findings: Finding[];
  /** How often each statement was carried out. */
  heat: { at: SourcePlace; count: number }[];
  instructions: number;
  /** False if the program had not stopped when the check was over. */
  isComplete: boolean;
}

/** Something that a run has made, and that can be saved. */
export interface Product {
  /** That of a tape or a pack is its place, and that of a pocket's cards is like "pocket:NP". */
  id: string;
  kind: "deck" | "listing" | "symbols" | "printout" | "cards" | "tape" | "pack" | "memory-cards" | "dump" | "console";
  label: string;
  fileName: string;
}

// ---- Requests

type Nothing = Record<string, never>;

/** Each request, with what it is given and what it answers. */
export interface Requests {
  // These need no run.
  machines: { given: Nothing; answer: Machine[] };
  recognise: { given: { machine: MachineId; name: string; content: Uint8Array; taken: PlaceId[] }; answer: Recognised };
  /** `file` is the name of one of the project's sources. */
  assemble: { given: { project: Project; file: string }; answer: Assembled };
  /** A card for each line, as a keypunch would make it. */
  punch: { given: { lines: string[] }; answer: Card[] };
  /** Makes the card from values of `Machine.jobOptions`, or reads the values from a card. */
  controlCard: { given: { values: OptionValues } | { text: string }; answer: ControlCard };
  /** The lines that repeat the run in a shell, once the project's files have been saved. */
  commandLine: { given: { project: Project }; answer: string[] };

  // These are about the run that was last loaded. Those that only look are answered while it moves, too.
  state: { given: Nothing; answer: State };
  paper: { given: Window; answer: PaperLine[] };
  /** `from` is "hopper" or the `id` of a pocket. */
  cards: { given: Window & { from: string }; answer: RunCard[] };
  records: { given: Window & { place: PlaceId }; answer: MediumRecord[] };
  console: { given: Window; answer: ConsoleLine[] };
  /** Cuts the steps from `earliest` to `latest` into equal parts, and counts what happened in each. */
  timeline: { given: { parts: number }; answer: Record<TickKind, number[]> };
  /** The window may be all of storage. */
  storage: { given: Window; answer: number[] };
  layout: { given: Nothing; answer: Layout };
  /** Each name is a label, an address or a range, as the debugger reads it. */
  fields: { given: { names: string[] }; answer: FieldValue[] };
  whoWrote: { given: { first: number; last: number; wordMarks?: boolean }; answer: Writer };
  /** The cycles of the instruction that comes next, or of the one that led here; null if there is none. */
  dataFlow: { given: { of: "next" | "last" }; answer: DataFlow | null };
  /** Whole words that could take the place of the line's last. */
  completions: { given: { line: string }; answer: string[] };
  products: { given: Nothing; answer: Product[] };
  product: { given: { id: string }; answer: Uint8Array };

  // These change the run. Those that alter its course forget the steps that lay ahead.
  /** `place` is written as for "run-to". */
  addBreakpoint: { given: { place: string; condition?: string }; answer: State };
  addWatchpoint: { given: { field: string; condition?: string }; answer: State };
  removeBreakpoint: { given: { number: number }; answer: State };
  enableBreakpoint: { given: { number: number; enabled: boolean }; answer: State };
  /** `target` is a field or a register, and `value` a number or a quoted text, as for the debugger's `set`. */
  alter: { given: { target: string; value: string }; answer: State };
  setWordMark: { given: { address: number; on: boolean }; answer: State };
  setSwitch: { given: { id: string; on: boolean }; answer: State };
  /** Types a line at the console, to be read when the program asks. */
  type: { given: { line: string }; answer: State };
  /** Puts cards behind those in the hopper, or a reel or a pack on its unit. */
  mount: { given: { file: ProjectFile }; answer: State };
}

export type Given<Name extends keyof Requests> = Requests[Name]["given"];
export type Answer<Name extends keyof Requests> = Requests[Name]["answer"];

/** How many times as fast as the real machine, or as fast as can be. */
export type Speed = number | "full";

/** Every promise below is rejected with this, whose message is fit to show. */
export class EngineError extends Error {
  /** After "crashed" the engine has started afresh, and has no run until the next `load`. */
  readonly kind: "refused" | "crashed" | "unsupported";

  constructor(kind: EngineError["kind"], message: string) {
    super(message);
    this.kind = kind;
  }
}

/** The machine's Worker. `startEngine` in client.ts makes one. Requests are answered in order. */
export interface Engine {
  ask<Name extends keyof Requests>(name: Name, given: Given<Name>): Promise<Answer<Name>>;

  /**
   * Ends any move, sets up a new run and presses LOAD, so that it stands at step 0. If it is refused, the
   * earlier run stays. With `keepBreakpoints`, they follow their lines through the edit.
   */
  load(project: Project, options?: { keepBreakpoints?: boolean }): Promise<Loaded>;

  /** Ends any move that is under way, and settles when this one ends, for whatever reason. */
  move(motion: Motion): Promise<Moved>;

  /** Settles once the machine stands still. */
  pause(): Promise<void>;

  /** For "run" and "run-to". It takes effect at once. */
  setSpeed(speed: Speed): void;

  /**
   * Runs the project apart, under the checker, for at most this many instructions. It takes turns with other
   * work. A later check supersedes it, and it then gives null.
   */
  check(project: Project, instructions?: number): Promise<Checked | null>;

  /**
   * Hears of every new state, some twenty times a second while the machine moves, and of null after a crash.
   * It returns the function that ends the listening.
   */
  onState(listener: (state: State | null) => void): () => void;
}

/** The language server's Worker, as a `Transport` of @codemirror/lsp-client. `startLanguageServer` makes one. */
export interface LanguageServer {
  send(message: string): void;
  subscribe(handler: (message: string) => void): void;
  unsubscribe(handler: (message: string) => void): void;

  /** Gives it the machine and the macros. Call it before the client connects, and when either changes. */
  setProject(project: Project): void;

  /** It has started afresh, after a crash or for another machine, and the client must connect again. */
  onRestart(listener: () => void): () => void;
}

/** The name by which the language server knows a file of the project. */
export function documentUri(fileName: string): string {
  return `file:///project/${encodeURIComponent(fileName)}`;
}
