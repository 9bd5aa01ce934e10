import type { State } from "../model/automaton.js";
import type { Shape } from "../model/shape.js";
import { giveUp } from "./support.js";

/** Past so many states, as in a long list with a bound, nothing is taken. */
const MOST = 256;

/** A content model's automaton as small tables, which fill as frames reach its states. */
export class Points {
  /** How many columns `next` has: one for each field and wildcard. */
  readonly width: number;
  /** By point and field, the point after it; 0, which is no point, until `advance` has asked. */
  readonly next: Uint8Array;
  /** By point, 1 where the element may end. */
  readonly final = new Uint8Array(MOST);
  readonly #states: State[];

  /** The start is point 1. */
  constructor(readonly shape: Shape) {
    this.width = shape.fields.length + shape.slots.length;
    this.next = new Uint8Array(MOST * this.width);
    this.#states = [shape.start, shape.start];
    this.final[1] = Number(shape.start.final);
  }

  /** The point after the field of an index. */
  advance(point: number, index: number): number {
    const states = this.#states;
    const edge = states[point].edges.find(({ field }) => field?.index === index) ?? giveUp();
    const known = states.indexOf(edge.target, 1);
    if (known < 0 && states.length === MOST) giveUp();
    const target = known < 0 ? states.push(edge.target) - 1 : known;
    this.final[target] = Number(edge.target.final);
    this.next[point * this.width + index] = target;
    return target;
  }
}
