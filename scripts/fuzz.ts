// Feeds the codec mutated bytes and JSON for a given time; see docs/conformance.md.
import { inspect, parseArgs } from "node:util";
import {
  type FuzzCase,
  fuzzCase,
  GROWING_ONE_IN,
  lightCase,
} from "../test/conformance/fuzz-cases.js";
import { loadRegistry, registryNames } from "../test/conformance/registries.js";

const USAGE =
  "Usage: npm run fuzz -- [--seconds 60 | --cases N] [--seed TEXT] [--case NUMBER] [--growing | --light]";

/** Each size is four times the last, so that quadratic time shows as sixteen. */
const SIZES = [8_000, 32_000, 128_000, 512_000, 2_048_000, 8_192_000];
/** Growing past this size is only for an input whose time has been rising too fast. */
const USUAL_SIZE = 512_000;
const TOO_STEEP = 8;
/** Below this many milliseconds of CPU time, compilation and garbage collection hide the rest. */
const MEASURABLE = 200;
const HOPELESS = 20_000;

/** The CPU time of a case in milliseconds. Other processes do not change it, as they do the clock. */
function cpuTime({ run }: FuzzCase, input: unknown): number {
  const start = process.cpuUsage();
  run(input);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

const bestOfThree = (one: FuzzCase, input: unknown): number =>
  Math.min(cpuTime(one, input), cpuTime(one, input), cpuTime(one, input));

function checkSmall(one: FuzzCase): void {
  const input = one.grow(0);
  const start = performance.now();
  one.run(input);
  if (performance.now() - start > MEASURABLE && bestOfThree(one, input) > MEASURABLE) {
    throw new Error(`A small input takes more than ${MEASURABLE} ms`);
  }
}

/** One steep step can be the engine's, as where strings become large objects. Two in a row are not. */
function checkGrowth(one: FuzzCase): void {
  const times: number[] = [];
  const isSteep = (step: number): boolean => times[step] > times[step - 1] * TOO_STEEP;
  for (const [step, size] of SIZES.entries()) {
    const input = one.grow(size);
    times[step] = cpuTime(one, input);
    if (isSteep(step) && times[step] < HOPELESS) times[step] = bestOfThree(one, input);
    const confirmed = isSteep(step) && isSteep(step - 1) && times[step] > MEASURABLE;
    if (confirmed || times[step] > HOPELESS) {
      throw new Error(`The sizes ${SIZES.slice(0, step + 1)} take ${times.map(Math.round)} ms`);
    }
    if (size >= USUAL_SIZE && !isSteep(step)) return;
  }
}

function readOptions() {
  try {
    const text = { type: "string" } as const;
    const options = {
      seconds: text,
      seed: text,
      case: text,
      cases: text,
      growing: { type: "boolean" },
      light: { type: "boolean" },
    } as const;
    const { values } = parseArgs({ options });
    const cases = Number(values.cases ?? Infinity);
    const seconds = Number(values.seconds ?? (values.cases ? Infinity : 60));
    const only = values.case === undefined ? undefined : Number(values.case);
    if (!(seconds > 0 && cases > 0) || !Number.isInteger(only ?? 0))
      throw new Error("Expected a number");
    return { ...values, seconds, cases, only, seed: values.seed ?? String(Date.now()) };
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    process.exit(2);
  }
}

const { seconds, cases, only, seed, growing, light } = readOptions();
const registries = [];
for (const name of registryNames) registries.push(await loadRegistry(name));
console.log(`Seed ${seed}, on ${registryNames.join(", ")}`);

const counts: Record<string, number> = {};
const finds = new Set<string>();
const deadline = Date.now() + seconds * 1000;
// Only a find needs a stack, and it can be run again for one.
if (light && only === undefined) Error.stackTraceLimit = 0;
for (let done = 0; done < cases && Date.now() < deadline; done++) {
  const number = only ?? done * (growing ? GROWING_ONE_IN : 1);
  const one = (light ? lightCase : fuzzCase)(registries, seed, number);
  counts[one.kind] = (counts[one.kind] ?? 0) + 1;
  const grows = one.kind.startsWith("growing");
  try {
    (grows ? checkGrowth : checkSmall)(one);
  } catch (error) {
    const where = (error as Error).stack?.split("\n").slice(0, 4).join("\n") ?? String(error);
    if (!finds.has(where)) console.log(`--case ${number}: ${one.kind}, ${one.name}\n${where}\n`);
    finds.add(where);
  }
  if (only === undefined) continue;
  const input = one.grow(40);
  console.log(input instanceof Uint8Array ? String(input) : inspect(input, { depth: 20 }));
  break;
}
console.log(`${finds.size} finds in`, counts);
process.exitCode = finds.size > 0 ? 1 : 0;
