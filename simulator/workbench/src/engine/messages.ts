// What passes between the page and a Worker.
import type { ModuleRequests } from "./module";
import type { Checked, Loaded, Motion, Moved, Project, Requests, Speed, State } from "./protocol";

export interface WorkerRequests extends Requests, Pick<ModuleRequests, "serve" | "serveProject"> {
  /** It comes first. `code` is the module, under gzip and then base 64. */
  start: { given: { code: string }; answer: null };
  load: { given: { project: Project; keepBreakpoints?: boolean }; answer: Loaded };
  move: { given: Motion; answer: Moved };
  pause: { given: object; answer: null };
  setSpeed: { given: { speed: Speed }; answer: null };
  check: { given: { project: Project; instructions: number }; answer: Checked | null };
}

export type ToWorker = { [Name in keyof WorkerRequests]: { id: number; name: Name; given: WorkerRequests[Name]["given"] } }[keyof WorkerRequests];

export type FromWorker =
  | { kind: "answer"; id: number; answer: unknown }
  | { kind: "refused"; id: number; message: string }
  | { kind: "state"; state: State }
  | { kind: "crashed" | "unsupported"; message: string };
