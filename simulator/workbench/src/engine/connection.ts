// The page's end of one Worker, which it starts afresh after a crash.
import code from "ispra:module";
import script from "ispra:worker";
import type { FromWorker, WorkerRequests } from "./messages";
import { EngineError, type State } from "./protocol";

const tooOld =
  "This browser cannot run the machine. It needs WebAssembly with exceptions, SIMD and tail calls, " +
  "as in Chrome 123, Firefox 121 or Safari 18.2 and later.";

interface Listeners {
  state?(state: State): void;
  restart(): void;
}

export class Connection {
  private worker?: Worker;
  private failure?: EngineError;
  private lastId = 0;
  private readonly waiting = new Map<number, { resolve(answer: never): void; reject(error: EngineError): void }>();

  constructor(private readonly listeners: Listeners) {
    this.start();
  }

  ask<Name extends keyof WorkerRequests>(name: Name, given: WorkerRequests[Name]["given"]): Promise<WorkerRequests[Name]["answer"]> {
    if (this.failure) return Promise.reject(this.failure);
    return new Promise((resolve, reject) => {
      this.worker?.postMessage({ id: ++this.lastId, name, given });
      this.waiting.set(this.lastId, { resolve, reject });
    });
  }

  /** For a request whose answer is of no interest. A crash is told of in other ways. */
  send<Name extends keyof WorkerRequests>(name: Name, given: WorkerRequests[Name]["given"]): void {
    this.ask(name, given).catch(() => undefined);
  }

  /** A page that is opened from the disk may start only a classic Worker, and only from a Blob. */
  private start(): void {
    try {
      this.worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
    } catch (error) {
      this.hear({ kind: "unsupported", message: String(error) });
      return;
    }
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.hear(data);
    this.worker.onerror = () => this.hear({ kind: "unsupported", message: "its Worker did not start" });
    this.send("start", { code });
  }

  private hear(message: FromWorker): void {
    switch (message.kind) {
      case "state":
        this.listeners.state?.(message.state);
        break;
      case "answer":
        this.take(message.id)?.resolve(message.answer as never);
        break;
      case "refused":
        this.take(message.id)?.reject(new EngineError("refused", message.message));
        break;
      case "unsupported":
        this.end((this.failure = new EngineError("unsupported", `${tooOld} (${message.message})`)));
        break;
      case "crashed":
        this.end(new EngineError("crashed", `The simulator failed, perhaps for lack of memory, and has started afresh. Your files are safe. (${message.message})`));
        this.start();
        this.listeners.restart();
    }
  }

  private take(id: number) {
    const request = this.waiting.get(id);
    this.waiting.delete(id);
    return request;
  }

  private end(error: EngineError): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    for (const id of [...this.waiting.keys()]) this.take(id)?.reject(error);
  }
}
