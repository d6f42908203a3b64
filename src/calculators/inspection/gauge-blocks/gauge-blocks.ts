import { TEXTBOOK } from "../../../catalog/size-blocks.ts";
import { count, list, positive } from "../../../input/schema.ts";
import type { Shape, Sketch } from "../../../sheet/figure.ts";
import { sum } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import { fill, t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { EXACT } from "../common.ts";
import { blocksOf } from "./sets.ts";
import { fewestBlocks, MAX_BLOCKS } from "./stack.ts";

const NOT_WHOLE = t("must be a whole number of micrometres", "должен быть целым числом микрометров");
const NOT_THERE = t("there is no block of {block} to take away", "меры {block} в наборах нет");
const NO_STACK = t(
  "no stack of up to {limit} of these blocks makes it; add a set (4 to 7 step by 0.001 mm) or `extra` blocks",
  "из этих мер не составить блок не более чем из {limit} плиток; добавьте набор (4–7 — с шагом 0,001 мм) или меры в `extra`",
);
const MANY = t(
  "The stack has more than five blocks, and each joint adds to its error.",
  "В блоке больше пяти плиток, а каждый притирочный слой увеличивает погрешность.",
);

const block = positive("l", "mm", t("Block", "Мера"), { max: 2000 });

function micrometres(size: Quantity): number {
  const whole = Math.round(size.value * 1000);
  return whole > 0 && Math.abs(size.value * 1000 - whole) < 1e-6 ? whole : refuse(size.id, NOT_WHOLE);
}

function sketchStack(blocks: readonly Quantity[], total: Quantity): Sketch {
  // A thin block is drawn thicker than it is, so that it shows.
  const height = 0.35 * total.value;
  const shapes: Shape[] = [];
  let x = 0;
  blocks.forEach((each, index) => {
    const end = x + Math.max(each.value, 0.06 * total.value);
    shapes.push(
      {
        kind: "polygon",
        points: [
          [x, 0],
          [end, 0],
          [end, height],
          [x, height],
        ],
        fill: index % 2 ? "white" : "light",
      },
      { kind: "dimension", from: [x, height], to: [end, height], side: "above", label: each },
    );
    x = end;
  });
  shapes.push({ kind: "dimension", from: [0, 0], to: [x, 0], side: "below", label: total });
  return { kind: "sketch", shapes, height: 220 };
}

export default defineCalculator({
  title: t("Gauge block stack", "Блок концевых мер длины"),
  summary: t("The fewest gauge blocks that make a size.", "Наименьшее число плиток, из которых составляется размер."),
  fields: {
    size: positive("L", "mm", t("Size", "Размер"), { max: 2000 }).help(
      t("In whole micrometres.", "С точностью до микрометра."),
    ),
    sets: list(t("Sets", "Наборы"), count("№", t("Set", "Набор"), { min: 1, max: 10 }), {
      min: 0,
      max: 10,
      firstIndex: false,
    })
      .default([1])
      .help(
        t(
          "Set 1 has 83 blocks, 2 has 38, 3 has 112; 4 to 7 step by 0.001 mm.",
          "В наборе 1 — 83 меры, 2 — 38, 3 — 112; наборы 4–7 — с шагом 0,001 мм.",
        ),
      ),
    extra: list(t("Extra blocks", "Дополнительные меры"), block, { min: 0, max: 200, firstIndex: false }).optional(),
    missing: list(t("Missing blocks", "Отсутствующие меры"), block, { min: 0, max: 200, firstIndex: false }).optional(),
  },
  example: { size: "59.935 mm", sets: [1] },
  wording: {
    labels: {
      count: t("Number of blocks", "Число плиток"),
      "block.#": t("Block {1}", "Плитка {1}"),
      total: t("Size of the stack", "Размер блока"),
    },
  },
  published: async () => (await import("../published.ts")).gaugeBlocks,
  run(sheet, { size, sets, extra = [], missing = [] }) {
    const pool = [...sets.flatMap((set) => blocksOf(set.value)), ...extra.map(micrometres)];
    for (const lost of missing) {
      const at = pool.indexOf(micrometres(lost));
      if (at < 0) refuse(lost.id, fill(NOT_THERE, { block: lost }));
      pool.splice(at, 1);
    }
    const stack = fewestBlocks(pool, micrometres(size)) ?? refuse("size", fill(NO_STACK, { limit: MAX_BLOCKS }));

    sheet.cite("ГОСТ 9038");
    sheet.cite(TEXTBOOK);
    sheet.section(t("The stack", "Состав блока"));
    const clause = sheet.clause("2.5", "source");
    const searched = { source: t("the fewest, by an exact search", "наименьшее число, полным перебором"), exact: true };
    const number = clause.computed("count", "n", stack.length, "", searched);
    const blocks = stack.map((each, index) =>
      clause.given(`block.${index + 1}`, `l_${index + 1}`, each / 1000, "mm", EXACT),
    );
    const total = clause.step("total", "L", "mm", EXACT)`${sum(blocks)}`;
    if (stack.length > 5) sheet.warn("many-blocks", MANY);
    sheet.highlight(number, ...blocks);
    sheet.omit(
      t(
        "Protective blocks and the blocks' own deviations are not counted.",
        "Защитные меры и отклонения самих мер не учтены.",
      ),
    );
    sheet.figure(
      "stack",
      t("The stack, mm; thin blocks are not to scale", "Блок, мм; тонкие плитки показаны не в масштабе"),
      () => sketchStack(blocks, total),
      "summary",
    );
  },
});
