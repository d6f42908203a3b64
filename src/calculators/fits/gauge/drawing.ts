/** What goes on the gauges' drawings: their sizes, their zones, and a sketch of each with its marking. */
import type { Point, Shape, Sketch, Zones } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { say, t, type Words } from "../../../sheet/text.ts";
import { convert } from "../../../sheet/units.ts";
import type { Interval } from "../common/checks.ts";
import { joined, nominalOf, zoneOf } from "../common/diagram.ts";
import type { Limits } from "../common/parts.ts";
import { inFull, signed } from "../common/precision.ts";
import { captions, MEMBERS, type MemberId } from "./wording.ts";

export interface Member extends Interval {
  readonly id: MemberId;
  readonly size: Quantity;
  readonly deviation: Quantity;
}

export interface Gauge {
  readonly kind: "plug" | "snap";
  readonly part: Limits;
  readonly members: readonly [go: Member, noGo: Member, ...counters: Member[]];
  readonly worn: Quantity;
}

const COLUMNS = [
  { id: "gauge", label: t("Gauge", "Калибр") },
  { id: "drawingSize", label: t("On the drawing", "На чертеже"), unit: "mm" },
  { id: "max", label: t("Largest", "Наиб."), unit: "mm", exact: true },
  { id: "min", label: t("Smallest", "Наим."), unit: "mm", exact: true },
  { id: "worn", label: t("Wear limit", "Изношенный"), unit: "mm", exact: true },
];

const inMillimetres = (deviation: Quantity) => signed(deviation.base, 5);
const drawn = ({ size, deviation }: Member) => joined(" ", inFull(size.value), inMillimetres(deviation));

export function showGauges(sheet: Sheet, size: Quantity, gauges: readonly Gauge[]): void {
  const rows = () =>
    gauges.flatMap(({ members, worn }) =>
      members.map((member, at) => {
        const { id, max, min } = member;
        return [MEMBERS[id].name, drawn(member), max.value, min.value, at === 0 ? worn.value : undefined];
      }),
    );
  sheet.table("gauges", captions.sizes, COLUMNS, rows, "summary");
  for (const gauge of gauges) {
    const { kind, part } = gauge;
    const name = joined(" ", inFull(size.value), part.name);
    const deviations = joined(" / ", inMillimetres(part.upper), inMillimetres(part.lower));
    const marking = joined("", name, " (", deviations, ")");
    const clause = sheet.unlisted().clause("2.13", "source");
    sheet.highlight(clause.finding(`${kind}.marking`, say(marking, "en"), marking));
    sheet.figure(`${kind}.zones`, captions[kind].zones, () => zonesOf(size, gauge), "summary");
    const sketch = kind === "plug" ? plugSketch : snapSketch;
    sheet.figure(`${kind}.sketch`, captions[kind].sketch, () => sketch(gauge, name, deviations), "summary");
  }
}

function zonesOf(size: Quantity, { part, members, worn }: Gauge): Zones {
  const offset = (limit: Quantity) => Number(convert(limit.value - size.value, "mm", "µm").toFixed(6));
  const zones = members.map(({ id, max, min }) => {
    const column = id === "counter.wear" ? 3 : id.startsWith("counter") ? 2 : 1;
    return { label: MEMBERS[id].side, upper: offset(max), lower: offset(min), role: "other", column } as const;
  });
  const levels = [{ at: offset(worn), label: joined(" ", captions.worn, signed(offset(worn))) }];
  return {
    kind: "zones",
    unit: "µm",
    nominal: nominalOf(size),
    zones: [{ ...zoneOf(part), column: 0 }, ...zones],
    levels,
  };
}

const text = (x: number, y: number, words: Words): Shape => ({
  kind: "text",
  at: [x, y],
  text: words,
  anchor: "middle",
});

/** A cylinder with chamfered ends, about the x axis. */
function cylinder(from: number, to: number, radius: number, chamfer = 0): Shape {
  const upper: Point[] = [
    [from, radius - chamfer],
    [from + chamfer, radius],
    [to - chamfer, radius],
    [to, radius - chamfer],
  ];
  return { kind: "polygon", points: [...upper, ...upper.map(([x, y]): Point => [x, -y]).reverse()], fill: "white" };
}

/** The GO end is the longer. */
function plugSketch({ members: [go, noGo] }: Gauge, name: Words, deviations: Words): Sketch {
  return {
    kind: "sketch",
    height: 150,
    shapes: [
      cylinder(36, 176, 8),
      cylinder(0, 36, 32, 2),
      cylinder(46, 166, 15, 2),
      cylinder(176, 198, 32, 2),
      {
        kind: "line",
        points: [
          [-5, 0],
          [50, 0],
        ],
        stroke: "centre",
      },
      {
        kind: "line",
        points: [
          [162, 0],
          [203, 0],
        ],
        stroke: "centre",
      },
      text(60, 0, MEMBERS[go.id].side),
      text(104, 6, name),
      text(104, -6, deviations),
      text(149, 0, MEMBERS[noGo.id].side),
      { kind: "dimension", from: [2, -32], to: [2, 32], side: "left", label: drawn(go), diameter: "full" },
      { kind: "dimension", from: [196, -32], to: [196, 32], side: "right", label: drawn(noGo), diameter: "full" },
    ],
  };
}

/** A one-sided snap, open downwards: the GO jaws stand before the narrower NO-GO jaws. */
function snapSketch({ members: [go, noGo] }: Gauge, name: Words, deviations: Words): Sketch {
  const half: Point[] = [
    [22, 68],
    [42, 56],
    [42, 50],
    [38, 50],
    [38, 36],
    [45, 36],
    [45, 31],
    [41, 31],
    [41, 3],
    [44, 0],
    [62, 0],
    [72, 20],
    [72, 72],
    [46, 102],
  ];
  return {
    kind: "sketch",
    height: 190,
    shapes: [
      { kind: "polygon", points: [...half, ...half.map(([x, y]): Point => [-x, y]).reverse()], fill: "light" },
      text(0, 91, name),
      text(0, 79, deviations),
      text(56, 17, MEMBERS[go.id].side),
      text(57, 43, MEMBERS[noGo.id].side),
      { kind: "dimension", from: [-41, 14], to: [41, 14], side: "above", at: 14, label: drawn(go) },
      { kind: "dimension", from: [-38, 42], to: [38, 42], side: "above", at: 42, label: drawn(noGo) },
    ],
  };
}
