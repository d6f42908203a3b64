import { t } from "../../../sheet/text.ts";
import type { PublishedExample } from "../../calculator.ts";
import { inTextbook } from "../common/sources.ts";

const COARSE_TABLE = t("The book reads Φ at z = 0.60, not at 0.5914.", "В книге Φ взята при z = 0,60, а не 0,5914.");

export const examples: readonly PublishedExample[] = [
  {
    source: inTextbook("problem 1", "задача 1"),
    case: { calc: "fit", designation: "Ø50 H6/h5" },
    figures: [
      { id: "hole.upper", printed: 16, unit: "µm" },
      { id: "hole.lower", printed: 0, unit: "µm" },
      { id: "shaft.upper", printed: 0, unit: "µm" },
      { id: "shaft.lower", printed: -11, unit: "µm" },
      { id: "hole.max", printed: 50.016, unit: "mm" },
      { id: "hole.min", printed: 50, unit: "mm" },
      { id: "hole.tolerance", printed: 16, unit: "µm" },
      { id: "shaft.max", printed: 50, unit: "mm" },
      { id: "shaft.min", printed: 49.989, unit: "mm" },
      { id: "shaft.tolerance", printed: 11, unit: "µm" },
      { id: "fit.maxClearance", printed: 27, unit: "µm" },
      { id: "fit.minClearance", printed: 0, unit: "µm" },
      { id: "fit.meanClearance", printed: 13.5, unit: "µm" },
      { id: "fit.tolerance", printed: 27, unit: "µm" },
      { id: "fit.kind", printed: "clearance" },
      { id: "fit.system", printed: "both" },
    ],
  },
  {
    source: inTextbook("problem 2", "задача 2"),
    case: { calc: "fit", size: "60 mm", hole: "H7", shaft: "k6" },
    figures: [
      { id: "hole.upper", printed: 30, unit: "µm" },
      { id: "hole.lower", printed: 0, unit: "µm" },
      { id: "shaft.upper", printed: 21, unit: "µm" },
      { id: "shaft.lower", printed: 2, unit: "µm" },
      { id: "hole.tolerance", printed: 30, unit: "µm" },
      { id: "shaft.tolerance", printed: 19, unit: "µm" },
      { id: "fit.maxInterference", printed: 21, unit: "µm" },
      { id: "fit.minInterference", printed: -28, unit: "µm" },
      { id: "fit.meanInterference", printed: -3.5, unit: "µm" },
      { id: "probable.sigma", printed: 5.918, unit: "µm", abs: 0.0005 },
      { id: "probable.z", printed: -0.5914, abs: 5e-5 },
      { id: "probable.interference", printed: 27.43, unit: "%", abs: 0.005, differs: COARSE_TABLE },
      { id: "probable.clearance", printed: 72.57, unit: "%", abs: 0.005, differs: COARSE_TABLE },
      { id: "fit.kind", printed: "transition" },
    ],
  },
  {
    source: inTextbook("figure 1.9", "рис. 1.9"),
    case: { calc: "fit", designation: "65H8/g8" },
    figures: [
      { id: "hole.upper", printed: 46, unit: "µm" },
      { id: "hole.lower", printed: 0, unit: "µm" },
      { id: "shaft.upper", printed: -10, unit: "µm" },
      { id: "shaft.lower", printed: -56, unit: "µm" },
    ],
  },
  {
    source: inTextbook("appendix 4", "приложение 4"),
    case: { calc: "fit", designation: "3 H7/n6" },
    figures: [
      { id: "probable.interference", printed: 85, unit: "%", abs: 0.5 },
      { id: "fit.kind", printed: "transition" },
    ],
  },
];
