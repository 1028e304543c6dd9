// Keeps the engine's answers up to date, without letting questions pile up behind a busy machine.
import { effect, type ReadonlySignal, signal } from "@preact/signals";
import { EngineError } from "../engine/protocol";
import { inTurn } from "../ui/turns";

export type Question<Answer> = () => Promise<Answer>;

/** Gives a function that puts one question at a time. Of those that come meanwhile, only the latest is put. */
export function oneAtATime<Answer>(hear: (answer: Answer) => void): (question: Question<Answer>) => void {
  const put = inTurn(async (question: Question<Answer>) => {
    try {
      hear(await question());
    } catch (error) {
      // The run that was asked about has gone. The next state brings the next question.
      if (!(error instanceof EngineError)) reportError(error);
    }
  });
  return (question) => void put(question);
}

/** The answer to the question that `choose` gives, asked again whenever a signal that `choose` reads changes. */
export function following<Answer>(initial: Answer, choose: () => Question<Answer> | undefined): ReadonlySignal<Answer> {
  const answer = signal(initial);
  const ask = oneAtATime<Answer>((heard) => (answer.value = heard));
  effect(() => {
    const question = choose();
    if (question) ask(question);
  });
  return answer;
}
