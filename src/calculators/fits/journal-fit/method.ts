/** 1.7.1: the clearance of a steadily loaded plain bearing. */
import type { Plot } from "../../../sheet/figure.ts";
import { smallest } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { type Interval, ratio } from "../common/checks.ts";
import { fitDiagram, ZONES_CAPTION } from "../common/diagram.ts";
import { describePair, type Fit } from "../common/parts.ts";
import { selectFit } from "../common/selection.ts";
import { TEXTBOOK } from "../common/sources.ts";
import { FIT_SECTION } from "../common/wording.ts";
import { zonesOfFit } from "../common/zones.ts";
import { closedLaw, type FilmLaw, tabulatedLaw } from "./film.ts";
import type { BearingInput } from "./schema.ts";
import { messages, plot, sections } from "./wording.ts";

interface Film {
  readonly law: FilmLaw;
  readonly h: Quantity;
  /** At the least clearance and at the greatest. */
  readonly B: Interval;
}

export function reportBearing(sheet: Sheet, input: BearingInput): void {
  const { diameter: size, system } = input;
  const given = input.fit === undefined ? undefined : zonesOfFit(size, input.fit, "fit");
  sheet.cite(TEXTBOOK);
  sheet.omit(messages.leftOut);
  const film = describeFilm(sheet, input);
  const { law, h, B } = film;

  const clause = sheet.clause("1.7.1", "source");
  const best = clause.step(
    "film.best",
    "h_opt",
    "µm",
  )`${smallest([B.min, B.max !== B.min && B.max])} * ${law.peak} / 2`;
  if (clause.check("film.attainable", h, best, ratio(h.value, best.value)).utilisation > 1) {
    sheet.warn("no-full-film", messages.noFilm);
    sheet.highlight(h, best);
    sheet.figure("film", plot.caption, () => filmPlot(film), "summary");
    return;
  }

  sheet.section(sections.functional);
  const functional = { min: law.functional("Min", B.min, h), max: law.functional("Max", B.max, h) };
  const range = { min: functional.min.value, max: functional.max.value };
  const zones = given ?? selectFit(sheet, { size, system, range, aim: law.optimum.value });
  sheet.section(FIT_SECTION);
  const fit = describePair(sheet, size, zones, ["clearance"]);
  sheet.figure("zones", ZONES_CAPTION, () => fitDiagram(size, fit));

  sheet.section(sections.check);
  const { min: Smin, max: Smax } = fit.clearance;
  clause.checkAtLeast("clearance.min", Smin, functional.min, ratio(range.min, Smin.value));
  clause.check("clearance.max", Smax, functional.max, ratio(Math.max(Smax.value, 0), range.max));
  const reserve = clause.step("clearance.wearReserve", "S_w", "µm")`${functional.max} - ${Smax}`;
  for (const [end, scale, S] of [
    ["Min", B.min, Smin],
    ["Max", B.max, Smax],
  ] as const) {
    if (!law.describeAt(end, scale, S)) sheet.remark(fill(messages.beyond, { S }));
  }
  sheet.highlight(fit.name, Smin, Smax, functional.min, functional.max, law.optimum, reserve);
  sheet.figure("film", plot.caption, () => filmPlot(film, functional, fit), "summary");
}

function describeFilm(sheet: Sheet, input: BearingInput): Film {
  const { diameter: d, length: l, load: R, speed: n, oil, bush, shaft, loadCurve } = input;
  sheet.section(sections.duty);
  const clause = sheet.clause("1.7.1", "source");
  const p = clause.step("pressure", "p", "MPa")`${R} / (${l} * ${d})`;
  const ω = clause.step("angularSpeed", "ω", "rad/s")`2 * pi * ${n}`;
  const v = clause.step("surfaceSpeed", "v", "m/s")`${ω} * ${d} / 2`;
  clause.step("clearance.empirical", "S_e", "µm", { empirical: true })`0.8 * ${v}^0.25 * ${d}`;

  sheet.section(sections.film);
  const h = sheet
    .clause("1.7.1 (1.23)", "source")
    .step(
      "film.required",
      "[h]",
      "µm",
    )`${input.safety} * (${bush.roughness} + ${shaft.roughness} + ${input.filmAllowance})`;
  const scale = (id: string, symbol: string, μ: Quantity) =>
    sheet.clause("1.7.1 (1.24)", "source").step(id, symbol, "µm")`${d} * sqrt(${μ} * ${ω} / ${p})`;
  const B1 = scale("clearance.scale", "B_1", oil.viscosity);
  const B2 = oil.viscosityAtMaxClearance ? scale("clearance.scaleAtMax", "B_2", oil.viscosityAtMaxClearance) : B1;
  return {
    h,
    B: { min: B1, max: B2 },
    law: loadCurve ? closedLaw(sheet, loadCurve, B1) : tabulatedLaw(sheet, input, B1),
  };
}

function filmPlot({ law, h, B }: Film, functional?: Interval, fit?: Fit): Plot {
  const widest = 1.15 * Math.max(functional?.max.value ?? 4 * law.optimum.value, fit?.clearance.max.value ?? 0);
  const x = Array.from({ length: 400 }, (_, step) => (widest * (step + 1)) / 400);
  const curve = (scale: Quantity) => ({ style: "line", x, y: x.map((S) => law.filmAt(scale.value, S)) }) as const;
  const curves =
    B.min === B.max
      ? [curve(B.min)]
      : [
          { ...curve(B.min), label: plot.first },
          { ...curve(B.max), label: plot.second },
        ];
  const limits = functional ? [functional.min, functional.max] : [];
  const span = fit && { x: [fit.clearance.min.value, fit.clearance.max.value], y: [h.value, h.value] };
  return {
    kind: "plot",
    x: { label: plot.clearance, unit: "µm" },
    y: { label: plot.film, unit: "µm", min: 0 },
    series: [
      ...curves,
      ...(span ? [{ style: "area", ...span, label: fill(plot.fit, { name: fit.name?.value ?? "" }) } as const] : []),
    ],
    rules: [
      { axis: "y", at: h.value, label: h.symbol },
      ...limits.map(({ value, symbol }) => ({ axis: "x", at: value, label: symbol }) as const),
    ],
  };
}
