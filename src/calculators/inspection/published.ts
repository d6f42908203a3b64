import { TEXTBOOK } from "../../catalog/size-blocks.ts";
import { fill, t } from "../../sheet/text.ts";
import type { PublishedExample } from "../calculator.ts";

const place = (en: string, ru: string) => fill(t(`{book}, ${en}`, `{book}, ${ru}`), { book: TEXTBOOK });

export const gaugeBlocks: readonly PublishedExample[] = [
  {
    source: place(
      "2.5, with set 2: the text names set 1, which needs only four blocks",
      "п. 2.5, с набором 2: в тексте назван набор 1, которому хватает четырёх плиток",
    ),
    case: { calc: "gauge-blocks", size: 59.935, sets: [2] },
    figures: [
      { id: "count", printed: 5 },
      ...[1.005, 1.03, 1.9, 6, 50].map((printed, index) => ({ id: `block.${index + 1}`, printed, unit: "mm" })),
    ],
  },
];

export const measurement: readonly PublishedExample[] = [
  {
    source: place("figure 2.5", "рис. 2.5"),
    case: { calc: "measurement", scale: { counts: [71, 17], divisions: [1, 0.05] } },
    figures: [{ id: "scale.reading", printed: 71.85, unit: "mm" }],
  },
  {
    source: place("figure 2.7", "рис. 2.7"),
    case: { calc: "measurement", scale: { counts: [9, 1, 36], divisions: [1, 0.5, 0.01] } },
    figures: [{ id: "scale.reading", printed: 9.86, unit: "mm" }],
  },
];

export const instrument: readonly PublishedExample[] = [
  {
    source: place(
      "problem 13, with h10: h7 is printed, but every figure belongs to h10",
      "задача 13, с полем h10: напечатано h7, но все числа относятся к h10",
    ),
    case: { calc: "instrument", size: 12, class: "h10" },
    figures: [
      { id: "size.tolerance", printed: 70, unit: "µm" },
      { id: "permissibleError", printed: 14, unit: "µm" },
      { id: "relativeError", printed: 10, unit: "%" },
      { id: "table.falseAccept", printed: 3.1, unit: "%" },
      { id: "table.falseReject", printed: 4.5, unit: "%" },
      { id: "table.overrun", printed: 9.8, unit: "µm" },
      { id: "instrument.id", printed: "micrometer" },
      { id: "instrument.error", printed: 8, unit: "µm" },
    ],
  },
  {
    source: place(
      "table 3.3, row 16 %, beside our integrals",
      "табл. 3.3, строка 16 %, в сравнении с нашими интегралами",
    ),
    case: { calc: "instrument", size: 40, class: "H7", instrument: { law: "uniform" } },
    figures: [
      { id: "falseReject", printed: 8.25, unit: "%", abs: 0.05 },
      {
        id: "falseAccept",
        printed: 5.4,
        unit: "%",
        differs: t(
          "The table leaves out the 0.27 % of parts that lie beyond the overrun.",
          "В таблице не учтены 0,27 % деталей, выходящих за величину c.",
        ),
      },
    ],
  },
];
