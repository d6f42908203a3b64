import type { Figure } from "../../sheet/figure.ts";
import type { Drawing } from "./canvas.ts";
import { drawHeatMap } from "./heat-map.ts";
import type { FigureOptions } from "./lettering.ts";
import { drawPlot } from "./plot.ts";
import { drawSketch } from "./sketch.ts";
import { drawZones } from "./zones.ts";

/** One SVG for HTML, Word and PDF, at most 480 by 400 points. It holds no ids, so any number can share a page. */
export function drawFigure(figure: Figure, options: FigureOptions): Drawing {
  switch (figure.kind) {
    case "plot":
      return drawPlot(figure, options);
    case "heat-map":
      return drawHeatMap(figure, options);
    case "zones":
      return drawZones(figure, options);
    case "sketch":
      return drawSketch(figure, options);
  }
}
