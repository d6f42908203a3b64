import { positive, quantity } from "../../input/schema.ts";
import { type Text, t } from "../../sheet/text.ts";

export const length = (symbol: string, label: Text) => positive(symbol, "mm", label, { min: 0.001, max: 100_000 });
export const strength = (symbol: string, label: Text) => positive(symbol, "MPa", label, { max: 10_000 });
export const compliance = (symbol: string, label: Text, unit = "mm/N") =>
  positive(symbol, unit, label, { min: 1e-20, max: 1000 });

/** The limits catch a modulus meant in GPa or in Pa. */
export const modulus = (symbol: string, label = t("Elastic modulus", "Модуль упругости")) =>
  quantity(symbol, "MPa", label, { min: 500, max: 2e6 });

export const allowableBearing = strength("[σ]_br", t("Allowable bearing stress", "Допускаемое напряжение смятия"))
  .optional()
  .help(t("Without it the wall of the hole is not checked.", "Без него смятие стенки отверстия не проверяется."));
