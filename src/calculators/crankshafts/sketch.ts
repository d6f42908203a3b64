import type { Point, Shape, Sketch } from "../../sheet/figure.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { fill, type Text, t, uncapitalised } from "../../sheet/text.ts";
import type { Crank } from "./crank.ts";
import { captions } from "./wording/messages.ts";
import { PLACES } from "./wording/places.ts";

/** x runs from the front bearing's centre, y from the shaft's axis towards the pin. */
function outlineOf({ input: { journal, pin }, R, L, a1, a2, h }: Crank) {
  const [rJ, rP] = [journal.diameter.value / 2, pin.diameter.value / 2];
  const front = [a1.value - h.value / 2, a1.value + h.value / 2] as const;
  const rear = [L.value - a2.value - h.value / 2, L.value - a2.value + h.value / 2] as const;
  const shoulder = 1.5 * Math.max(journal.filletRadius.value, pin.filletRadius.value);
  const [top, bottom] = [Math.max(R.value + rP, rJ) + shoulder, Math.min(-rJ, R.value - rP) - shoulder];
  const ends = [
    Math.min(front[0] - journal.length.value, -rJ / 4),
    Math.max(rear[1] + journal.length.value, L.value + rJ / 4),
  ] as const;
  return { rJ, rP, front, rear, top, bottom, ends };
}

/** A fillet's quarter circle from the neck to the web, in the corner that opens towards (dx, dy). */
function fillet([x, y]: Point, dx: number, dy: number, r: number): Point[] {
  return Array.from({ length: 7 }, (_, step) => {
    const angle = (step * Math.PI) / 12;
    return [x + dx * r * (1 - Math.sin(angle)), y + dy * r * (1 - Math.cos(angle))];
  });
}

function hotSpots(crank: Crank): { place: Text; at: Point; offset: Point }[] {
  const { input, R, L, l1 } = crank;
  const { rJ, rP, front, rear } = outlineOf(crank);
  const isRegister = input.standard === "r-008";
  const spots: (ReturnType<typeof hotSpots>[number] | false | undefined)[] = [
    { place: PLACES.pinFillet, at: [rear[0], R.value - rP], offset: [-18, -22] },
    (isRegister || input.throw.construction === "solid") && {
      place: PLACES.journalFillet,
      at: [rear[1], rJ],
      offset: [20, 24],
    },
    { place: PLACES.pinHole, at: [l1.value, R.value + rP * Math.cos(input.pin.oilHoleAngle.base)], offset: [14, 16] },
    isRegister && input.journal.oilHole && { place: PLACES.journalHole, at: [L.value, 0], offset: [12, 16] },
    isRegister && { place: PLACES.pinFlank, at: [front[1], R.value], offset: [12, -18] },
    isRegister && !input.loads && { place: PLACES.webWide, at: [front[0], (R.value + rP + rJ) / 2], offset: [-20, 14] },
    isRegister &&
      !input.loads && { place: PLACES.webNarrow, at: [(front[0] + front[1]) / 2, rJ / 2], offset: [30, -26] },
  ];
  return spots.filter((spot) => !!spot);
}

function sketchThrow(crank: Crank, marked: ReturnType<typeof hotSpots>): Sketch {
  const { input, R, L, l1, a1, h } = crank;
  const { journal, pin } = input;
  const { rJ, rP, front, rear, top, bottom, ends } = outlineOf(crank);
  /** The upper or the lower edge, from front to rear. */
  const edge = (side: 1 | -1): Point[] => {
    const [yJ, yP, yW] = [side * rJ, R.value + side * rP, side > 0 ? top : bottom];
    return [
      [ends[0], yJ],
      ...fillet([front[0], yJ], -1, side, journal.filletRadius.value),
      [front[0], yW],
      [front[1], yW],
      ...fillet([front[1], yP], 1, side, pin.filletRadius.value).reverse(),
      ...fillet([rear[0], yP], -1, side, pin.filletRadius.value),
      [rear[0], yW],
      [rear[1], yW],
      ...fillet([rear[1], yJ], 1, side, journal.filletRadius.value).reverse(),
      [ends[1], yJ],
    ];
  };
  const level = (y: number, from: number, to: number, stroke: "dashed" | "centre"): Shape => ({
    kind: "line",
    points: [
      [from, y],
      [to, y],
    ],
    stroke,
  });
  const bore = (d: number, y: number, from: number, to: number) =>
    d > 0 ? [1, -1].map((side) => level(y + (side * d) / 2, from, to, "dashed")) : [];
  const support = (x: number): Shape[] => [
    {
      kind: "polygon",
      points: [
        [x, -rJ],
        [x - rJ / 7, -1.25 * rJ],
        [x + rJ / 7, -1.25 * rJ],
      ],
      fill: "white",
    },
    {
      kind: "line",
      points: [
        [x, -rJ],
        [x, 1.1 * rJ],
      ],
      stroke: "centre",
    },
  ];
  const journalAxis = -journal.boreOffset.value;
  const mark = Math.max(rJ, rP) / 22;

  const shapes: Shape[] = [
    { kind: "polygon", points: [...edge(1), ...edge(-1).reverse()], fill: "light" },
    ...bore(journal.bore.value, journalAxis, ends[0], front[1]),
    ...bore(journal.bore.value, journalAxis, rear[0], ends[1]),
    ...bore(pin.bore.value, R.value + pin.boreOffset.value, front[0], rear[1]),
    level(0, ends[0] - rJ / 8, ends[1] + rJ / 8, "centre"),
    level(R.value, front[0] - rP / 8, rear[1] + rP / 8, "centre"),
    ...support(0),
    ...support(L.value),
    { kind: "dimension", from: [0, -rJ], to: [L.value, -rJ], side: "below", label: L },
    { kind: "dimension", from: [0, -rJ], to: [l1.value, R.value - rP], side: "below", label: l1 },
    { kind: "dimension", from: [0, -rJ], to: [a1.value, bottom], side: "below", label: a1 },
    {
      kind: "dimension",
      from: [l1.value - pin.length.value / 2, top],
      to: [l1.value + pin.length.value / 2, top],
      side: "above",
      label: pin.length,
    },
    { kind: "dimension", from: [rear[0], top], to: [rear[1], top], side: "above", label: h },
    {
      kind: "dimension",
      from: [front[0] - journal.length.value, rJ],
      to: [front[0], top],
      side: "above",
      label: journal.length,
    },
    {
      kind: "dimension",
      from: [ends[0], -rJ],
      to: [ends[0], rJ],
      side: "left",
      label: journal.diameter,
      diameter: "full",
    },
    { kind: "dimension", from: [front[0], 0], to: [front[0], R.value], side: "left", label: R },
    {
      kind: "dimension",
      from: [rear[0], R.value - rP],
      to: [rear[0], R.value + rP],
      side: "right",
      label: pin.diameter,
      diameter: "full",
    },
    ...marked.flatMap(({ at, offset }, index): Shape[] => [
      { kind: "circle", centre: at, radius: mark, fill: "accent", stroke: "accent" },
      { kind: "callout", at, offset, label: String(index + 1) },
    ]),
  ];
  return { kind: "sketch", shapes };
}

/** `places` limits the marked spots, for a method that checks fewer. */
export function showThrow(sheet: Sheet, crank: Crank, places?: readonly Text[]): void {
  const marked = hotSpots(crank).filter(({ place }) => places?.includes(place) ?? true);
  const spots = marked.map(({ place }, index) =>
    fill(captions.spot, { number: index + 1, place: t(uncapitalised(place.en), uncapitalised(place.ru)) }),
  );
  const legend = spots.reduce((first, next) => fill(captions.joined, { first, next }));
  sheet.figure(
    "sketch",
    fill(captions.sketch, { width: crank.b, legend }),
    () => sketchThrow(crank, marked),
    "summary",
  );
}
