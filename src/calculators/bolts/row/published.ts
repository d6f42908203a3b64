import { t } from "../../../sheet/text.ts";
import type { PublishedExample } from "../../calculator.ts";

/** Damaged digits of the scan are restored from the figures printed beside them. */
export const examples: readonly PublishedExample[] = [
  {
    source: t("Р 50-54-90-88, example in 5.2.2", "Р 50-54-90-88, пример в п. 5.2.2"),
    case: {
      calc: "bolt-row",
      force: "10 kN",
      width: "40 mm",
      bolts: { count: 2, diameter: "10 mm", pitch: "40 mm", elasticModulus: "196 GPa" },
      sheets: [
        { thickness: "20 mm", elasticModulus: "196 GPa" },
        { thickness: "15 mm", elasticModulus: "196 GPa" },
      ],
    },
    figures: [
      { id: "plane.1.chartValue", printed: 8, rel: 0.005 },
      { id: "plane.1.shearCompliance", printed: 4.08e-6, unit: "mm/N", rel: 0.005 },
      { id: "sheet.1.contactCompliance", printed: 2.8e-7, unit: "mm/N", abs: 5e-9 },
      { id: "sheet.2.contactCompliance", printed: 3.8e-7, unit: "mm/N", abs: 5e-9 },
      { id: "plane.1.bendingCompliance", printed: 3.42e-6, unit: "mm/N", rel: 0.006 },
    ],
  },
  {
    source: t("Р 50-54-90-88, example 5.4.2, Table 6.2", "Р 50-54-90-88, пример 5.4.2, табл. 6.2"),
    case: {
      calc: "bolt-row",
      layout: "lap",
      force: "10 kN",
      bolts: { count: 6 },
      sheets: [
        { axialCompliance: 0.000006, shearCompliance: 0.000001 },
        { axialCompliance: 0.0000015, contactCompliance: 7.5e-8 },
        { axialCompliance: 0.000003, shearCompliance: 0.0000015 },
      ],
    },
    figures: [
      { id: "bolt.1.sheet.1.share", printed: 0.1364, abs: 0.0005 },
      { id: "bolt.2.sheet.1.share", printed: 0.0076, abs: 0.0005 },
      { id: "bolt.3.sheet.1.share", printed: -0.0006, abs: 0.0005 },
      { id: "bolt.4.sheet.1.share", printed: 0.0018, abs: 0.0005 },
      { id: "bolt.5.sheet.1.share", printed: 0.0298, abs: 0.0005 },
      { id: "bolt.6.sheet.1.share", printed: 0.325, abs: 0.0005 },
      { id: "bolt.1.sheet.3.share", printed: 0.2261, abs: 0.00015 },
      { id: "bolt.2.sheet.3.share", printed: 0.0472, abs: 0.00015 },
      { id: "bolt.3.sheet.3.share", printed: 0.0114, abs: 0.00015 },
      { id: "bolt.4.sheet.3.share", printed: 0.0088, abs: 0.00015 },
      { id: "bolt.5.sheet.3.share", printed: 0.0331, abs: 0.00015 },
      { id: "bolt.6.sheet.3.share", printed: 0.1733, abs: 0.00015 },
      { id: "bolt.1.sheet.2.share", printed: 0.3625, abs: 0.0005 },
      { id: "bolt.2.sheet.2.share", printed: 0.0548, abs: 0.0005 },
      { id: "bolt.3.sheet.2.share", printed: 0.0108, abs: 0.0005 },
      { id: "bolt.4.sheet.2.share", printed: 0.0106, abs: 0.0005 },
      { id: "bolt.5.sheet.2.share", printed: 0.0629, abs: 0.0005 },
      { id: "bolt.6.sheet.2.share", printed: 0.4983, abs: 0.0005 },
    ],
  },
];
