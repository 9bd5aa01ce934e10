/** The middle of some measurements, and how far the middle half of them spreads around it. */
export interface Summary {
  median: number;
  /** Half the interquartile range, as a share of the median. */
  spread: number;
}

/** The median and the spread of some measurements. */
export function summarize(samples: number[]): Summary {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share: number): number => {
    const place = (sorted.length - 1) * share;
    return (sorted[Math.floor(place)] + sorted[Math.ceil(place)]) / 2;
  };
  return { median: at(0.5), spread: (at(0.75) - at(0.25)) / 2 / at(0.5) };
}

/** One program's job on a workload. `run` handles the input at an index. */
export interface Contender {
  name: string;
  run(index: number): unknown;
}

/** How long a comparison takes. */
export interface Effort {
  rounds: number;
  /** What each contender gets in each round, and 25 times over to warm up. */
  milliseconds: number;
}

/** Holds each result, so that no engine can leave out the work that made it. */
const sink: unknown[] = [];

/** Goes through all inputs until the time is used, and gives the microseconds for one. */
function timeRound({ run }: Contender, inputs: number, milliseconds: number): number {
  const start = performance.now();
  let done = 0;
  let elapsed = 0;
  while (elapsed < milliseconds) {
    for (let index = 0; index < inputs; index++) sink[0] = run(index);
    done += inputs;
    elapsed = performance.now() - start;
  }
  return (elapsed * 1000) / done;
}

/** A contender's microseconds for one input, and how many times the first contender's that is. */
export interface Timing extends Summary {
  ratio: number;
}

/** The median of each round's own ratio, which holds while a machine's speed drifts. */
export function ratioOf(samples: number[], baseline: number[]): number {
  return summarize(samples.map((time, round) => time / baseline[round])).median;
}

/** Times contenders in turn, round after round, so that a slow moment hits them all alike. */
export function compare(
  contenders: Contender[],
  inputs: number,
  { rounds, milliseconds }: Effort,
): Map<string, Timing> {
  for (const contender of contenders) timeRound(contender, inputs, milliseconds * 25);
  const samples = contenders.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    contenders.forEach((contender, index) => {
      samples[index].push(timeRound(contender, inputs, milliseconds));
    });
  }
  const timings = samples.map((own) => ({ ...summarize(own), ratio: ratioOf(own, samples[0]) }));
  return new Map(contenders.map(({ name }, index) => [name, timings[index]]));
}
