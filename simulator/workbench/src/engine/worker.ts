// A Worker's script. The page has one for the machine and one for the language server.
import { expandContents, gunzip } from "./expanding";
import type { FromWorker, ToWorker } from "./messages";
import { Module } from "./module";
import { Operator } from "./operator";
import { EngineError, type State } from "./protocol";

const post = (message: FromWorker) => postMessage(message);
const tell = (state: State) => post({ kind: "state", state });

/** A load answers with a state inside it, and a change to the run with the state itself. */
function tellStateIn(reply: unknown): void {
  if (typeof reply !== "object" || reply === null) return;
  if ("state" in reply) tell(reply.state as State);
  if ("revision" in reply) tell(reply as State);
}

class Desk {
  private readonly operator: Operator;
  private readonly fileBytes: number;
  private isTurnDue = false;

  // A timer of no length is soon made to wait four milliseconds, and a message is not.
  private readonly turns = new MessageChannel();

  constructor(private readonly module: Module) {
    this.operator = new Operator(module, tell);
    this.fileBytes = module.ask("machines", {})[0]?.limits.fileBytes ?? 0;
    this.turns.port1.onmessage = () => this.takeTurn();
  }

  async receive(request: Exclude<ToWorker, { name: "start" }>): Promise<void> {
    await expandContents(request.given, this.fileBytes);
    try {
      this.serve(request, (answer) => post({ kind: "answer", id: request.id, answer }));
    } catch (error) {
      if (!(error instanceof EngineError)) throw error;
      post({ kind: "refused", id: request.id, message: error.message });
    }
    // A move that takes one slice is over before the next request is looked at.
    if (request.name === "move") this.operator.takeTurn();
    if (request.name === "move" || request.name === "check") this.askForTurn(0);
  }

  private serve(request: Exclude<ToWorker, { name: "start" }>, answer: (answer: unknown) => void): void {
    switch (request.name) {
      case "move":
        this.operator.beginMove(request.given, answer);
        break;
      case "check":
        this.operator.beginCheck(request.given.project, request.given.instructions, answer);
        break;
      case "pause":
        this.operator.pause();
        answer(null);
        break;
      case "setSpeed":
        this.operator.setSpeed(request.given.speed);
        answer(null);
        break;
      default: {
        if (request.name === "load") this.operator.pause();
        const reply = this.module.ask(request.name, request.given);
        if (request.name !== "state") tellStateIn(reply);
        answer(reply);
      }
    }
  }

  private askForTurn(wait: number): void {
    if (this.isTurnDue) return;
    this.isTurnDue = true;
    if (wait > 0) setTimeout(() => this.takeTurn(), wait);
    else this.turns.port2.postMessage(null);
  }

  private takeTurn(): void {
    this.isTurnDue = false;
    const wait = this.operator.takeTurn();
    if (wait !== undefined) this.askForTurn(wait);
  }
}

let desk: Desk | undefined;

async function start(code: string): Promise<void> {
  const text = atob(code);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  desk = new Desk(await Module.start(await gunzip(bytes)));
}

async function receive(request: ToWorker): Promise<void> {
  if (request.name !== "start") return desk?.receive(request);
  await start(request.given.code).catch((error: unknown) => post({ kind: "unsupported", message: String(error) }));
  post({ kind: "answer", id: request.id, answer: null });
}

const crash = (error: unknown) => post({ kind: "crashed", message: String(error) });

let inOrder = Promise.resolve();
onmessage = ({ data }: MessageEvent<ToWorker>) => (inOrder = inOrder.then(() => receive(data)).catch(crash));
addEventListener("error", (event) => {
  event.preventDefault();
  crash(event.error);
});
