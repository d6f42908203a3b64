import type { Point } from "../../sheet/figure.ts";
import { type Canvas, element } from "./canvas.ts";
import { type Box, boxAround, segments } from "./geometry.ts";

export interface Facet {
  readonly points: readonly Point[];
  /** None for a mesh. */
  readonly colour: string | undefined;
}

/** In points: the cell of the grid that finds which facets may overlap. */
const CELL = 1.5;

/** In whole tenths of a point, each corner from the last, and always the same way round so that overlaps fill. */
function pathOf(points: readonly Point[]): string {
  const tenths = points.map(([x, y]): Point => [Math.round(x * 10), Math.round(y * 10)]);
  if (segments(tenths, true).reduce((sum, [a, b]) => sum + a[0] * b[1] - a[1] * b[0], 0) < 0) tenths.reverse();
  const moves = segments(tenths).map(([a, b]) => `${b[0] - a[0]} ${b[1] - a[1]}`);
  return `M${tenths[0]?.join(" ")}l${moves.join(" ")}z`.replaceAll(" -", "-");
}

/** Each facet joins the earliest path of its colour that is painted after all it covers: few paths, the same picture. */
export function drawFacets(canvas: Canvas, facets: readonly Facet[]): void {
  const box = boxAround(facets.flatMap((facet) => facet.points));
  if (facets.length === 0) return;
  const cellsOf = ({ left, right, top, bottom }: Box) =>
    [left - box.left, right - box.left, top - box.top, bottom - box.top].map((at) => Math.floor(at / CELL));
  const [, lastColumn = 0, , lastRow = 0] = cellsOf(box);
  const covering = new Int32Array((lastColumn + 1) * (lastRow + 1)).fill(-1);
  const paths: { colour: string | undefined; d: string }[] = [];
  for (const { points, colour } of facets) {
    const [left = 0, right = 0, top = 0, bottom = 0] = cellsOf(boxAround(points));
    let index = -1;
    for (let row = top; row <= bottom; row += 1) {
      for (let column = left; column <= right; column += 1)
        index = Math.max(index, covering[row * (lastColumn + 1) + column] ?? -1);
    }
    // The edges within one path all show, so a facet of a mesh must start a later one.
    if (colour === undefined || index < 0) index += 1;
    while (index < paths.length && paths[index]?.colour !== colour) index += 1;
    const path = paths[index] ?? { colour, d: "" };
    path.d += pathOf(points);
    paths[index] = path;
    for (let row = top; row <= bottom; row += 1)
      covering.fill(index, row * (lastColumn + 1) + left, row * (lastColumn + 1) + right + 1);
  }
  const style = {
    transform: "scale(0.1)",
    fill: "#eef2f7",
    stroke: "#3d4b5c",
    "stroke-width": facets.length > 4000 ? 2 : 3.5,
  };
  const content = paths.map(({ colour, d }) => element("path", { d, fill: colour, stroke: colour })).join("");
  canvas.add(element("g", style, content), box);
}
