import { extremesOf } from "../../numerics/statistics.ts";
import type { Axis, Plot, Series } from "../../sheet/figure.ts";
import type { Column } from "../../sheet/record.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { fill } from "../../sheet/text.ts";
import { gridOf } from "./dynamics.ts";
import type { Cycle } from "./loading.ts";
import { at, greatest } from "./over-cycle.ts";
import { inUnit } from "./steps.ts";
import { axes, captions } from "./wording/messages.ts";

/** With more lines than this, a plot of the torques could not be read. */
const MAX_JOURNALS_PLOTTED = 3;

function angleAxis(min: number, cycle: number): Axis {
  const ticks = Array.from({ length: 9 }, (_, index) => min + (index * cycle) / 8);
  return { label: axes.angle, unit: "deg", min, max: min + cycle, ticks };
}

function plotDiagram({ dynamics: { diagram, cycle } }: Cycle): Plot {
  const x = gridOf(cycle, 0.5).map((angle) => angle - cycle / 2);
  const series: Series[] = [{ style: "line", x, y: x.map(diagram.pressureAt) }];
  return { kind: "plot", x: angleAxis(-cycle / 2, cycle), y: { label: axes.pressure, unit: "MPa" }, series };
}

function plotLines({ angles, dynamics }: Cycle, y: Axis, lines: readonly [Series["label"] & {}, Float64Array][]): Plot {
  const series = lines.map(
    ([label, values]): Series => ({
      style: "line",
      label,
      x: angles,
      y: values.map((base) => inUnit(base, y.unit ?? "")),
    }),
  );
  return { kind: "plot", x: angleAxis(0, dynamics.cycle), y, series };
}

function plotTorques(cycle: Cycle): Plot {
  const journals = cycle.torques.map((torque, k) => ({ number: k + 1, torque, ...extremesOf(torque) })).slice(1);
  const widest = greatest(journals, ({ max, min }) => max - min);
  const shown = journals.filter(
    (journal, index, { length }) =>
      length <= MAX_JOURNALS_PLOTTED || index === 0 || index === length - 1 || journal === widest,
  );
  return plotLines(
    cycle,
    { label: axes.torque, unit: "kN·m" },
    shown.map(({ number, torque }) => [fill(axes.journal, { number }), torque]),
  );
}

/** The three plots of the dynamics, and the whole cycle for export. */
export function showCycle(sheet: Sheet, cycle: Cycle): void {
  const { angles, throws, torques } = cycle;
  sheet.figure("indicator", captions.diagram, () => plotDiagram(cycle));
  sheet.figure("forcesPlot", captions.forcesPlot, () =>
    plotLines(
      cycle,
      { label: axes.force, unit: "kN" },
      throws.slice(0, 1).flatMap(({ T, Z }) => [
        [axes.tangential, T],
        [axes.radial, Z],
      ]),
    ),
  );
  sheet.figure("torquesPlot", captions.torquesPlot, () => plotTorques(cycle));

  const series = [
    ...throws.flatMap(({ T, Z }, j) => [
      { id: `throw.${j + 1}.tangential`, label: `T${j + 1}`, unit: "N", values: T },
      { id: `throw.${j + 1}.radial`, label: `Z${j + 1}`, unit: "N", values: Z },
    ]),
    ...torques.map((values, k) => ({
      id: `journal.${k + 1}.torque`,
      label: fill(axes.journal, { number: k + 1 }),
      unit: "N·m",
      values,
    })),
  ];
  const columns: Column[] = [{ id: "angle", label: axes.angle, unit: "deg" }, ...series];
  const rows = () =>
    Array.from(angles, (angle, index) => [angle, ...series.map(({ values, unit }) => inUnit(at(values, index), unit))]);
  sheet.table("cycle", captions.cycle, columns, rows, "export");
}
