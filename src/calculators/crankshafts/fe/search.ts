import { extremesOf } from "../../../numerics/statistics.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { Sheet } from "../../../sheet/sheet.ts";
import { at, firstAt, overCycle, standIn } from "../over-cycle.ts";
import { type Criterion, rateFatigue } from "../spots/criterion.ts";
import { greatestPrincipal, type Tensor, tensorOf } from "../spots/tensor.ts";
import type { History } from "./history.ts";

/** What a spot's criterion needs beside its stresses. */
export interface Notch {
  readonly criterion: Criterion;
  readonly diameter: Quantity;
  readonly hardeningFactor: Quantity;
}

/** Over the cycle, for each of a list of nodes. In MPa. */
export interface Cycles {
  readonly amplitude: Float64Array;
  readonly mean: Float64Array;
  readonly equivalent: Float64Array;
}

/** The worst of a spot's nodes. Instants count from 0. */
export interface Worst {
  readonly node: number;
  readonly reducedAmplitude: number;
  readonly max: { readonly instant: number; readonly tensor: Tensor<number> };
  readonly min: Worst["max"];
  /** The greatest von Mises stress, which may be at another node. */
  readonly peak: { readonly node: number; readonly instant: number; readonly stress: number };
}

/** Stands for a mean that is not tensile: the step of ψ then adds nothing, as its other branch does. */
const NO_TENSION = 1e-12;

export function cyclesOf(history: History, nodes: readonly number[]): Cycles {
  const blank = () => new Float64Array(nodes.length);
  const cycles = { amplitude: blank(), mean: blank(), equivalent: blank() };
  nodes.forEach((node, index) => {
    const [max, min] = history.moveTo(node).bounds();
    const [one, other] = [history.tensor(max), history.tensor(min)];
    cycles.amplitude[index] = history.vonMises(max, min) / 2;
    cycles.mean[index] = greatestPrincipal(tensorOf((_, component) => (one[component] + other[component]) / 2));
    cycles.equivalent[index] = history.vonMises(history.farthest());
  });
  return cycles;
}

/** The steps of chapter 6, evaluated over all the nodes at once. */
function reducedAmplitudes({ criterion, ...notch }: Notch, { amplitude, mean }: Cycles): Float64Array {
  const tensor = tensorOf(() => standIn("MPa"));
  const steps = rateFatigue(new Sheet(), criterion, { ...notch, max: tensor, min: tensor, notchFactor: 1 });
  return overCycle([
    [steps.amplitude, amplitude],
    [steps.mean, mean.map((stress) => Math.max(stress, NO_TENSION))],
  ])(steps.reducedAmplitude);
}

export const placeOfGreatest = (values: Float64Array) => firstAt(values, extremesOf(values).max);

export function worstOf(history: History, nodes: readonly number[], notch: Notch): Worst {
  const cycles = cyclesOf(history, nodes);
  const reduced = reducedAmplitudes(notch, cycles);
  const [weakest, mostStressed] = [placeOfGreatest(reduced), placeOfGreatest(cycles.equivalent)];
  const [node, peakNode] = [nodes[weakest] as number, nodes[mostStressed] as number];
  const peak = {
    node: peakNode,
    instant: history.moveTo(peakNode).farthest(),
    stress: at(cycles.equivalent, mostStressed),
  };
  const [max, min] = history.moveTo(node).bounds();
  const end = (instant: number) => ({ instant, tensor: history.tensor(instant) });
  return { node, reducedAmplitude: at(reduced, weakest), max: end(max), min: end(min), peak };
}
