import type { Axis, Point, Shape, Sketch } from "../../../../sheet/figure.ts";
import { fill, t } from "../../../../sheet/text.ts";
import type { Skin } from "../model/skin.ts";
import { type Vector, vectorAt } from "../model/vector.ts";
import { type Region, regionsOf } from "./regions.ts";
import { BACKGROUND, View } from "./view.ts";

const BANDS = 12;
const PIXELS = 800;
const MESH_PIXELS = 1600;
const PEAK = t("{value}", "{value}");
const FRONT_ON_LEFT = t("← free end", "← свободный конец");
const FRONT_ON_RIGHT = t("free end →", "свободный конец →");

type Place = (point: Point) => Point;

/** A round step with which the peak is still in the top band. */
function bandStep(peak: number): number {
  if (!(peak > 0)) return 1;
  const least = peak / BANDS;
  const grains = [1, 0.5, 0.1, 0.05].map((grain) => grain * 10 ** Math.floor(Math.log10(least)));
  return grains.map((grain) => Math.ceil(least / grain) * grain).find((step) => step * (BANDS - 1) < peak) ?? least;
}

/** Pieces that meet end to end become one line. */
function joined(pieces: readonly Point[][]): Point[][] {
  const key = ([x, y]: Point) => `${Math.round(x)} ${Math.round(y)}`;
  const ends = new Map<string, Point[][]>();
  for (const piece of pieces) for (const end of piece) ends.set(key(end), [...(ends.get(key(end)) ?? []), piece]);
  const left = new Set(pieces);
  const lines: Point[][] = [];
  for (const first of left) {
    left.delete(first);
    const line = [...first];
    for (let way = 0; way < 2; way++, line.reverse()) {
      for (;;) {
        const end = key(line.at(-1) as Point);
        const next = ends.get(end)?.find((piece) => left.has(piece));
        if (!next) break;
        left.delete(next);
        line.push(...next.filter((point) => key(point) !== end));
      }
    }
    lines.push(line);
  }
  return lines;
}

/** What shows through a bore is painted last. */
function painted(regions: readonly Region[], place: Place, valueIn?: (label: number) => number): Shape[] {
  const solid = regions.filter(({ label }) => label !== BACKGROUND);
  const polygons = solid.map(({ outline }) => outline.map(place));
  return [
    { kind: "facets", polygons, values: valueIn && solid.map(({ label }) => valueIn(label)) },
    ...regions
      .filter(({ label }) => label === BACKGROUND)
      .map(({ outline }): Shape => ({ kind: "polygon", points: outline.map(place), fill: "white", stroke: "none" })),
  ];
}

/** Draws one model. Its views are kept, since every picture of it uses the same few. */
export class Studio {
  private readonly skin: Skin;
  private readonly views = new Map<string, { view: View; lines: Point[][] }>();

  constructor(skin: Skin) {
    this.skin = skin;
  }

  point(node: number): Vector {
    return vectorAt(this.skin.points, node);
  }

  mesh(eye: Vector, height?: number): Sketch {
    const view = new View(this.skin, eye, MESH_PIXELS);
    const place: Place = ([x, y]) => [x, -y];
    const edges = joined(view.lines()).map((line): Shape => ({ kind: "line", points: line.map(place) }));
    return { kind: "sketch", height, shapes: [...painted(regionsOf(view.faces(), view.width), place), ...edges] };
  }

  /** Nodal `values` from each of the `eyes`, side by side. Each of the `marked` nodes is called out once, if it shows. */
  field(
    values: Float64Array,
    eyes: readonly Vector[],
    marked: readonly number[],
    scale: Axis,
    height?: number,
  ): Sketch {
    const step = bandStep(values.reduce((a, b) => Math.max(a, b)));
    const unmarked = new Set(marked);
    let left = 0;
    const shapes = eyes.flatMap((eye): Shape[] => {
      const { view, lines } = this.viewFrom(eye);
      const shift = left;
      const place: Place = ([x, y]) => [shift + x, view.height / 2 - y];
      left += view.width + 0.04 * PIXELS;
      const callouts = [...unmarked].flatMap((node): Shape[] => {
        if (!view.shows(view.at(node), 0.03 * PIXELS)) return [];
        unmarked.delete(node);
        const [x, y] = view.at(node);
        const offset: Point = [x < view.width / 2 ? 14 : -14, y < view.height / 2 ? 26 : -26];
        const label = fill(PEAK, { value: Number(values[node]?.toPrecision(3)) });
        return [{ kind: "callout", at: place([x, y]), offset, label }];
      });
      return [
        ...painted(regionsOf(view.bands(values, step, BANDS), view.width), place, (band) => (band + 0.5) * step),
        ...lines.map((line): Shape => ({ kind: "line", points: line.map(place), stroke: "thin" })),
        ...callouts,
        {
          kind: "text",
          at: [shift + view.width / 2, -0.54 * PIXELS],
          text: eye[2] > 0 ? FRONT_ON_LEFT : FRONT_ON_RIGHT,
        },
      ];
    });
    return { kind: "sketch", shapes, height, scale: { ...scale, min: 0, max: BANDS * step } };
  }

  private viewFrom(eye: Vector) {
    const known = this.views.get(eye.join());
    if (known) return known;
    const view = new View(this.skin, eye, PIXELS);
    const made = { view, lines: joined(view.lines()) };
    this.views.set(eye.join(), made);
    return made;
  }
}
