import type { Plot, Series, Shape, Sketch } from "../../../sheet/figure.ts";
import { fill } from "../../../sheet/text.ts";
import { box, hatchOf, line, size } from "../shapes.ts";
import { MAIN, type Pack } from "./pack.ts";
import type { RowInput } from "./schema.ts";
import { drawn } from "./wording.ts";

const MAX_DRAWN_BOLTS = 16;
const MAX_BARS = 30;

/** Of a long row: its ends, and the neighbours of a cut and of the most loaded bolt. */
function boltsToDraw({ crack, layout }: RowInput, count: number, worst: number): number[] {
  const all = Array.from({ length: count }, (_, at) => at + 1);
  if (count <= MAX_DRAWN_BOLTS) return all;
  const places = [
    1.5,
    count - 0.5,
    worst,
    layout === "butt" ? (count + 1) / 2 : 1,
    crack?.atBolt?.value ?? crack?.afterBolt?.value ?? 1,
  ];
  return all.filter((bolt) => places.some((place) => Math.abs(bolt - place) <= 1.5));
}

/** A section along the row. Sizes that are not given are drawn in usual proportions. */
export function sketchRow(input: RowInput, { count, left, right }: Pack, mostLoaded: number): Sketch {
  const { bolts, sheets, crack, layout } = input;
  const d = bolts.diameter?.value ?? (bolts.pitch?.value ?? 40) / 4;
  const pitch = bolts.pitch?.value ?? 4 * d;
  const numbers = boltsToDraw(input, count, mostLoaded + 1);
  const xOf = (bolt: number) => pitch * numbers.indexOf(bolt);
  const end = xOf(count);
  const levels = [0];
  for (const { thickness } of sheets) levels.push((levels.at(-1) as number) - (thickness?.value ?? d));
  const bottom = levels.at(-1) as number;
  const span = (at: number) => [levels[at + 1] as number, levels[at] as number] as const;
  const arrow = Math.max(pitch, end / 8);

  const plates = sheets.flatMap(({ thickness }, at): Shape[] => {
    const [low, high] = span(at);
    const middle = (low + high) / 2;
    const [from, to] = [-pitch * (left[at] ? 1.2 : 0.6), end + pitch * (right[at] ? 1.2 : 0.6)];
    const force = (value = 0, x: number, way: number): Shape[] => {
      const [near, far] = [
        [x, middle],
        [x + way * arrow, middle],
      ] as const;
      const label = fill(drawn.force, { force: Math.abs(value) / 1000 });
      return value === 0 ? [] : [{ kind: "arrow", from: value > 0 ? near : far, to: value > 0 ? far : near, label }];
    };
    return [
      box([from, low], [to, high], hatchOf(at)),
      ...force(left[at], from, -1),
      ...force(right[at], to, 1),
      {
        kind: "callout",
        at: at === MAIN ? [from + 0.2 * pitch, middle] : [to - 0.15 * pitch, middle],
        offset: [at === MAIN ? -12 : 12, at === 0 ? 26 : -26],
        label: fill(thickness ? drawn.thickSheet : drawn.sheet, { number: at + 1, thickness: thickness ?? "" }),
      },
    ];
  });
  const shanks = numbers.flatMap((bolt): Shape[] => {
    const x = xOf(bolt);
    const colour = bolt === mostLoaded + 1 ? "accent" : "white";
    const skips = bolt < count && !numbers.includes(bolt + 1);
    return [
      box([x - d / 2, bottom], [x + d / 2, 0], colour),
      box([x - 0.75 * d, 0], [x + 0.75 * d, 0.6 * d], colour),
      box([x - 0.75 * d, bottom - 0.8 * d], [x + 0.75 * d, bottom], colour),
      { kind: "text", at: [x, 0.6 * d + (end + 4 * pitch) / 45], text: String(bolt) },
      ...(skips ? [box([x + 0.42 * pitch, bottom - 0.2 * d], [x + 0.58 * pitch, 0.2 * d], "white", "dashed")] : []),
    ];
  });
  const cuts: Shape[] = [];
  if (layout === "butt")
    cuts.push(
      box([xOf(count / 2) + 0.45 * pitch, span(MAIN)[0]], [xOf(count / 2) + 0.55 * pitch, span(MAIN)[1]], "white"),
    );
  if (crack) {
    const x = crack.atBolt ? xOf(crack.atBolt.value) : xOf(crack.afterBolt?.value ?? 1) + pitch / 2;
    const [low, high] = span(crack.sheet.value - 1);
    cuts.push(line([x, low], [x, high], "accent"), {
      kind: "callout",
      at: [x, (low + high) / 2],
      offset: [14, -34],
      label: drawn.crack,
    });
  }
  const dimension =
    bolts.pitch && count > 1 ? [size(bolts.pitch, [0, bottom - 0.8 * d], [pitch, bottom - 0.8 * d], "below")] : [];
  return { kind: "sketch", height: 170, shapes: [...plates, ...shanks, ...cuts, ...dimension] };
}

/** `loads` holds, for each sheet, the load of each bolt. */
export function plotShares({ count, largestForce }: Pack, loads: readonly Float64Array[]): Plot {
  const x = Float64Array.from({ length: count }, (_, at) => at + 1);
  const series = loads.flatMap((along, at): Series[] => {
    if (loads.length === 2 && at !== MAIN) return [];
    const y = along.map((load) => (100 * load) / largestForce);
    return [
      {
        style: count > MAX_BARS ? "line" : "bars",
        x,
        y,
        ...(loads.length > 2 && { label: fill(drawn.sheet, { number: at + 1 }) }),
      },
    ];
  });
  return {
    kind: "plot",
    x: { label: drawn.bolt, ...(count <= MAX_BARS && { ticks: [...x] }) },
    y: { label: drawn.share, unit: "%" },
    series,
  };
}
