// The machine and the language server, as the page sees them. protocol.ts says what each call does.
import { Connection } from "./connection";
import type { WorkerRequests } from "./messages";
import type { Engine, LanguageServer, Project, Speed, State } from "./protocol";

const usualCheck = 2_000_000;

class Listeners<News> {
  private readonly all = new Set<(news: News) => void>();

  add(listener: (news: News) => void): () => void {
    this.all.add(listener);
    return () => this.remove(listener);
  }

  remove(listener: (news: News) => void): void {
    this.all.delete(listener);
  }

  tell(news: News): void {
    for (const listener of [...this.all]) listener(news);
  }
}

export function startEngine(): Engine {
  const states = new Listeners<State | null>();
  let speed: Speed = "full";
  const connection = new Connection({
    state: (state) => states.tell(state),
    restart() {
      connection.send("setSpeed", { speed });
      states.tell(null);
    },
  });
  return {
    ask: (name, given) => connection.ask(name, given as WorkerRequests[typeof name]["given"]),
    load: (project, options) => connection.ask("load", { project, ...options }),
    move: (motion) => connection.ask("move", motion),
    async pause() {
      await connection.ask("pause", {});
    },
    setSpeed: (chosen) => connection.send("setSpeed", { speed: (speed = chosen) }),
    check: (project, instructions = usualCheck) => connection.ask("check", { project, instructions }),
    onState: (listener) => states.add(listener),
  };
}

export function startLanguageServer(): LanguageServer {
  const messages = new Listeners<string>();
  const restarts = new Listeners<undefined>();
  let served: Project | undefined;
  let crashes = 0;
  const connection = new Connection({
    // The text that caused the crash is sent again on connecting, so each attempt waits longer.
    restart() {
      if (served) connection.send("serveProject", { project: served });
      setTimeout(() => restarts.tell(undefined), 1000 * 2 ** crashes++);
    },
  });
  return {
    send(message) {
      connection.ask("serve", { message }).then(
        (replies) => replies.forEach((reply) => messages.tell(reply)),
        () => undefined,
      );
    },
    subscribe: (handler) => void messages.add(handler),
    unsubscribe: (handler) => messages.remove(handler),
    setProject({ machine, files }) {
      const isAnotherMachine = served !== undefined && served.machine !== machine;
      served = { machine, files: files.filter(({ place }) => place === "macros"), options: {} };
      connection.send("serveProject", { project: served });
      if (isAnotherMachine) restarts.tell(undefined);
    },
    onRestart: (listener) => restarts.add(listener),
  };
}
