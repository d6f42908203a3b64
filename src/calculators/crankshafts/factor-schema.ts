import { group, quantity } from "../../input/schema.ts";
import { type Text, t } from "../../sheet/text.ts";
import { JOURNAL, PIN, PLACES } from "./wording/places.ts";

export const REGISTER = { "/standard": ["r-008"] };
export const M53 = { "/standard": ["iacs-m53"] };
/** The forces come from the indicator diagram, not from `loads`. */
export const DYNAMIC = { "/loads": false };

const factor = (symbol: string, label: Text) => quantity(symbol, "", label, { min: 1, max: 20 }).optional();
const bending = (symbol: string) => factor(symbol, t("In bending", "При изгибе"));
const torsion = (symbol: string) => factor(symbol, t("In torsion", "При кручении"));
const compression = (symbol: string) => factor(symbol, t("In compression", "При сжатии"));
const both = (σ: string, τ: string) => ({ bending: bending(σ), torsion: torsion(τ) });

const ofJournal = { index: JOURNAL };
const ofPin = { index: PIN };
const drilled = { "/journal.oilHole": true };

export const factors = group(t("Known concentration factors", "Известные коэффициенты концентрации"), {
  static: group(t("Static", "Статические"), {
    journalHole: group(PLACES.journalHole, both("α_σo", "α_τo"), ofJournal).when(drilled).default({}),
    journalFillet: group(
      PLACES.journalFillet,
      { ...both("α_σ", "α_τ"), compression: compression("α_c") },
      ofJournal,
    ).default({}),
    pinHole: group(PLACES.pinHole, both("α_σo", "α_τo"), ofPin).default({}),
    pinFillet: group(PLACES.pinFillet, both("α_σ", "α_τ"), ofPin).default({}),
  })
    .when({ ...REGISTER, ...DYNAMIC })
    .default({}),
  fatigue: group(t("In fatigue", "Эффективные"), {
    journalHole: group(PLACES.journalHole, { torsion: torsion("k_τo") }, ofJournal)
      .when(drilled)
      .default({}),
    journalFillet: group(PLACES.journalFillet, both("k_σ", "k_τ"), ofJournal).default({}),
    pinHole: group(PLACES.pinHole, both("k_σo", "k_τo"), ofPin).default({}),
    pinFillet: group(PLACES.pinFillet, both("k_σ", "k_τ"), ofPin).default({}),
    pinFlank: group(PLACES.pinFlank, { bending: bending("k_σ90") }, ofPin).default({}),
  })
    .when(REGISTER)
    .default({}),
  m53: group(t("To UR M53", "По УТ М53"), {
    pinFillet: group(PLACES.pinFillet, both("α_B", "α_T")).default({}),
    journalFillet: group(PLACES.journalFillet, { ...both("β_B", "β_T"), compression: compression("β_Q") })
      .when({ "/throw.construction": ["solid"] })
      .default({}),
    pinHole: group(PLACES.pinHole, both("γ_B", "γ_T")).default({}),
  })
    .when(M53)
    .default({}),
})
  .default({})
  .rare()
  .help(
    t(
      "Measured, or from a finite-element model. Each replaces its formula.",
      "Из опыта или расчёта методом конечных элементов. Каждый заменяет свою формулу.",
    ),
  );
