import type { Plot } from "../../../sheet/figure.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { AMPLITUDE, CYCLES, LOADS, MEAN } from "../loads.ts";
import type { Part, Step } from "./block.ts";
import type { BlockInput } from "./schema.ts";
import { words } from "./wording.ts";

export function reportSteps(sheet: Sheet, input: BlockInput, steps: readonly Step[]): void {
  const [load, factor] = [LOADS[input.quantity], input.loadFactor.value];
  const clause = sheet.unlisted().clause("4.3.2", "source");
  let cumulative = 0;
  const rows = steps.map(({ amplitude, mean, cycles, everyBlocks, isKept, average }, at) => {
    const value = (name: string, symbol: string, figure: number, unit = "") =>
      clause.computed(`step.${at + 1}.${name}`, load.symbol(symbol), figure, unit).value;
    cumulative += isKept ? average : 0;
    return [
      at + 1,
      value("amplitude", "σ_a", amplitude * factor, load.unit),
      value("mean", "σ_m", mean * factor, load.unit),
      value("cycles", "h", isKept ? cycles : 0),
      value("everyBlocks", "r", everyBlocks),
      value("cumulative", "H", cumulative),
    ];
  });
  const columns = [
    { id: "step", label: words.step },
    { id: "amplitude", label: AMPLITUDE, symbol: load.symbol("σ_a"), unit: load.unit },
    { id: "mean", label: MEAN, symbol: load.symbol("σ_m"), unit: load.unit },
    { id: "cycles", label: CYCLES, symbol: "h" },
    { id: "everyBlocks", label: words.everyBlocks, symbol: "r" },
    { id: "cumulative", label: words.cumulative, symbol: "H" },
  ];
  sheet.table("steps", words.steps, columns, () => rows);
}

export function reportParts(sheet: Sheet, input: BlockInput, parts: readonly Part[]): void {
  const [load, factor] = [LOADS[input.quantity], input.loadFactor.value];
  const clause = sheet.unlisted().clause("4.3.3", "example");
  const rows = parts.map(({ label, step, cycles, share, cumulativeShare }, at) => {
    const value = (name: string, symbol: string, figure: number, unit = "") =>
      clause.computed(`part.${at + 1}.${name}`, load.symbol(symbol), figure, unit).value;
    return [
      clause.finding(`part.${at + 1}.label`, label).value,
      value("amplitude", "σ_a", step.amplitude * factor, load.unit),
      step.mean * factor,
      value("cycles", "n", cycles),
      step.everyBlocks,
      value("damageShare", "ΔD", share),
      value("cumulativeShare", "ΣΔD", cumulativeShare),
    ];
  });
  const columns = [
    { id: "part", label: words.part },
    { id: "amplitude", label: AMPLITUDE, unit: load.unit },
    { id: "mean", label: MEAN, unit: load.unit },
    { id: "cycles", label: CYCLES },
    { id: "everyBlocks", label: words.everyBlocks },
    { id: "damageShare", label: words.share },
    { id: "cumulativeShare", label: words.cumulativeShare },
  ];
  sheet.table("parts", words.parts, columns, () => rows, "summary");
  const draw = (): Plot => ({
    kind: "plot",
    x: { label: words.part, categories: parts.map(({ label }) => label) },
    y: { label: AMPLITUDE, unit: load.unit, min: 0 },
    series: [
      {
        style: "bars",
        barWidth: 1,
        x: parts.map((_, at) => at),
        y: parts.map(({ step, cycles }) => (cycles > 0 ? step.amplitude * factor : 0)),
      },
    ],
    rules: input.enduranceLimit ? [{ axis: "y", at: input.enduranceLimit.value, label: words.enduranceLimit }] : [],
  });
  sheet.figure("block", words.staircase, draw, "summary");
}
