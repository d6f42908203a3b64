import { t } from "../../../sheet/text.ts";
import type { PublishedExample } from "../../calculator.ts";
import { inTextbook } from "../common/sources.ts";

const SWAPPED = t(
  "The solution swaps Z and Y; the book's appendix 1 has 4 and 3, and its sketch shows 60.0065.",
  "В решении переставлены Z и Y; в приложении 1 книги они равны 4 и 3, на эскизе стоит 60,0065.",
);

export const examples: readonly PublishedExample[] = [
  {
    source: inTextbook("problem 3", "задача 3"),
    case: { calc: "gauge", designation: "Ø60 H7" },
    figures: [
      { id: "plug.go.max", printed: 60.0055, unit: "mm", differs: SWAPPED },
      { id: "plug.go.min", printed: 60.0005, unit: "mm", differs: SWAPPED },
      { id: "plug.go.worn", printed: 59.996, unit: "mm", differs: SWAPPED },
      { id: "plug.go.drawingSize", printed: 60.0065, unit: "mm" },
      { id: "plug.go.drawingDeviation", printed: -5, unit: "µm" },
      { id: "plug.noGo.drawingSize", printed: 60.0325, unit: "mm" },
      { id: "plug.noGo.drawingDeviation", printed: -5, unit: "µm" },
    ],
  },
  {
    source: inTextbook("problem 3, with its own Z and Y", "задача 3, с принятыми в ней Z и Y"),
    case: { calc: "gauge", designation: "Ø60 H7", plug: { goOffset: "3 µm", wearAllowance: "4 µm" } },
    figures: [
      { id: "hole.upper", printed: 30, unit: "µm" },
      { id: "hole.max", printed: 60.03, unit: "mm" },
      { id: "hole.min", printed: 60, unit: "mm" },
      { id: "hole.tolerance", printed: 30, unit: "µm" },
      { id: "plug.tolerance", printed: 5, unit: "µm" },
      { id: "plug.noGo.max", printed: 60.0325, unit: "mm" },
      { id: "plug.noGo.min", printed: 60.0275, unit: "mm" },
      { id: "plug.go.max", printed: 60.0055, unit: "mm" },
      { id: "plug.go.min", printed: 60.0005, unit: "mm" },
      { id: "plug.go.worn", printed: 59.996, unit: "mm" },
    ],
  },
  {
    source: inTextbook("problem 4", "задача 4"),
    case: { calc: "gauge", designation: "Ø60 h6" },
    figures: [
      { id: "shaft.lower", printed: -19, unit: "µm" },
      { id: "shaft.max", printed: 60, unit: "mm" },
      { id: "shaft.min", printed: 59.981, unit: "mm" },
      { id: "snap.tolerance", printed: 5, unit: "µm" },
      { id: "snap.wearAllowance", printed: 3, unit: "µm" },
      { id: "snap.goOffset", printed: 4, unit: "µm" },
      { id: "snap.counterTolerance", printed: 2, unit: "µm" },
      { id: "snap.go.max", printed: 59.9985, unit: "mm" },
      { id: "snap.go.min", printed: 59.9935, unit: "mm" },
      { id: "snap.noGo.max", printed: 59.9835, unit: "mm" },
      { id: "snap.noGo.min", printed: 59.9785, unit: "mm" },
      { id: "snap.go.worn", printed: 60.003, unit: "mm" },
      { id: "snap.go.drawingSize", printed: 59.9935, unit: "mm" },
      { id: "snap.noGo.drawingSize", printed: 59.9785, unit: "mm" },
      { id: "snap.noGo.drawingDeviation", printed: 5, unit: "µm" },
      { id: "counter.go.max", printed: 59.997, unit: "mm" },
      { id: "counter.go.min", printed: 59.995, unit: "mm" },
      { id: "counter.noGo.max", printed: 59.982, unit: "mm" },
      { id: "counter.noGo.min", printed: 59.98, unit: "mm" },
      { id: "counter.wear.max", printed: 60.004, unit: "mm" },
      { id: "counter.wear.min", printed: 60.002, unit: "mm" },
    ],
  },
];
