// The C++ libraries as WebAssembly. module/exports.cpp is the other side of this.
import { EngineError, type Checked, type Loaded, type Motion, type Moved, type Project, type Requests } from "./protocol";

/** The module never works for long at a time. A Worker makes whole moves and checks out of these. */
export interface ModuleRequests extends Requests {
  load: { given: { project: Project; keepBreakpoints?: boolean }; answer: Loaded };
  beginMove: { given: Motion; answer: null };
  /** Until the move is over, it answers with the seconds on the real machine's clock. A run does not pass `until`. */
  moveOn: { given: { milliseconds: number; until?: number }; answer: Moved | number };
  pause: { given: object; answer: Moved };
  beginCheck: { given: { project: Project; instructions: number }; answer: null };
  checkOn: { given: { milliseconds: number }; answer: Checked | null };
  serveProject: { given: { project: Project }; answer: null };
  serve: { given: { message: string }; answer: string[] };
}

interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  add_part(size: number): number;
  ask(): number;
  reply_start(): number;
  reply_size(): number;
}

const replyKinds = ["json", "bytes", "refusal"] as const;

/** The libraries open no files and print nothing, so of a whole system they need only a clock. */
function systemFor(compiled: WebAssembly.Module, memory: () => DataView): WebAssembly.Imports {
  const known: Record<string, (...given: never[]) => number> = {
    emscripten_notify_memory_growth: () => 0,
    environ_get: () => 0,
    environ_sizes_get(count: number, bytes: number) {
      for (const at of [count, bytes]) memory().setUint32(at, 0, true);
      return 0;
    },
    clock_time_get(_clock: number, _precision: bigint, nanoseconds: number) {
      memory().setBigUint64(nanoseconds, BigInt(Math.round(performance.now() * 1e6)), true);
      return 0;
    },
  };
  const imports: WebAssembly.Imports = {};
  for (const { module, name } of WebAssembly.Module.imports(compiled)) {
    const missing = () => {
      throw new Error(`the module called ${name}`);
    };
    (imports[module] ??= {})[name] = known[name] ?? missing;
  }
  return imports;
}

export class Module {
  private constructor(private readonly exports: Exports) {}

  static async start(code: BufferSource): Promise<Module> {
    const compiled = await WebAssembly.compile(code);
    const instance = await WebAssembly.instantiate(compiled, systemFor(compiled, () => new DataView(exports.memory.buffer)));
    const exports: Exports = instance.exports as unknown as Exports;
    exports._initialize();
    return new Module(exports);
  }

  /** A refusal is thrown as an EngineError. After any other error the module is unfit for use. */
  ask<Name extends keyof ModuleRequests>(name: Name, given: ModuleRequests[Name]["given"]): ModuleRequests[Name]["answer"] {
    const contents: (string | Uint8Array)[] = [];
    const json = JSON.stringify(given, (key, value: unknown) => (key === "content" ? contents.push(value as string | Uint8Array) - 1 : value));
    for (const part of [name, json, ...contents]) this.addPart(typeof part === "string" ? new TextEncoder().encode(part) : part);

    const kind = replyKinds[this.exports.ask()];
    const reply = new Uint8Array(this.exports.memory.buffer, this.exports.reply_start(), this.exports.reply_size());
    if (kind === "bytes") return reply.slice();
    const text = new TextDecoder().decode(reply);
    if (kind === "refusal") throw new EngineError("refused", text);
    return JSON.parse(text) as ModuleRequests[Name]["answer"];
  }

  /** Making room may move the memory, so that is looked at afterwards. */
  private addPart(bytes: Uint8Array): void {
    const start = this.exports.add_part(bytes.length);
    new Uint8Array(this.exports.memory.buffer).set(bytes, start);
  }
}
