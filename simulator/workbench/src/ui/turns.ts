/**
 * Lets slow work follow quick changes. One call is under way at a time, and of those that come meanwhile only the
 * last is made. The promise settles when no call is left.
 */
export function inTurn<Given>(work: (given: Given) => Promise<void>): (given: Given) => Promise<void> {
  let waiting: { given: Given } | undefined;
  let underWay: Promise<void> | undefined;

  async function drain() {
    try {
      while (waiting) {
        const { given } = waiting;
        waiting = undefined;
        await work(given);
      }
    } finally {
      underWay = undefined;
    }
  }

  return (given) => {
    waiting = { given };
    return (underWay ??= drain());
  };
}
