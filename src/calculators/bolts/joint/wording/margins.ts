import { t, type Words } from "../../../../sheet/text.ts";

const margin = (symbol: string, range: Words, en: string, ru: string) => ({ symbol, range, label: t(en, ru) });
const both = (range: string) => t(range, range.replaceAll(".", ","));

/** The required safety factors, as fields and as defaults. */
export const MARGINS = {
  opening: margin(
    "ν",
    t(
      "static 1.25 / 2, variable 2.5 / 4, dynamic 2 / 4, and at least the gasket's",
      "постоянная нагрузка 1,25 / 2; переменная 2,5 / 4; динамическая 2 / 4; не менее запаса для прокладки",
    ),
    "Required safety against opening",
    "Коэффициент запаса затяжки",
  ),
  faceOpening: margin(
    "k_f",
    both("1.5 / 2"),
    "Required safety against opening at the edge",
    "Коэффициент запаса по нераскрытию края стыка",
  ),
  slip: margin(
    "k_s",
    t(
      "static 1.3 / 1.5, variable 1.8 / 2, dynamic 2.5 / 4",
      "постоянная нагрузка 1,3 / 1,5; переменная 1,8 / 2; динамическая 2,5 / 4",
    ),
    "Required safety against slip",
    "Коэффициент запаса сцепления",
  ),
  yield: margin("[n]_y", both("1.3 / 2.5"), "Required safety against yield", "Требуемый запас по пределу текучести"),
  tensile: margin(
    "[n]_u",
    both("1.5 / 4"),
    "Required safety against fracture and stripping",
    "Требуемый запас по пределу прочности и срезу витков",
  ),
  creep: margin("[n]_cr", both("1.4 / 2.5"), "Required safety against creep", "Требуемый запас по ползучести"),
  rupture: margin("[n]_r", both("1.6 / 4"), "Required safety against rupture", "Требуемый запас длительной прочности"),
  fatigue: margin("[n]_a", both("2.5 / 5"), "Required safety on amplitude", "Требуемый запас по амплитуде"),
  lowCycle: margin("[n]_aN", both("1.5 / 2"), "Required low-cycle safety", "Требуемый запас в малоцикловой области"),
  life: margin("[n]_N", "3 / 3", "Required safety on life", "Требуемый запас по долговечности"),
  dynamicYield: margin(
    "[n]_yd",
    both("1.5 / 2.5"),
    "Required safety against dynamic yield",
    "Требуемый запас по динамическому пределу текучести",
  ),
};
