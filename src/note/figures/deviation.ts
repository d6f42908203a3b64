import { EXACT_DIGITS, formatNumber } from "../../sheet/format.ts";
import { fill, type Language, say, t } from "../../sheet/text.ts";
import { unitName } from "../../sheet/units.ts";

/** With its sign, as on a drawing. Six digits hold any tabulated deviation in full and cut a computed one short. */
export function formatDeviation(value: number, language: Language): string {
  const isShort = Number(value.toPrecision(6)) === Number(value.toPrecision(EXACT_DIGITS));
  return (value > 0 ? "+" : "") + formatNumber(value, language, isShort ? EXACT_DIGITS : undefined);
}

export function deviationsIn(unit: string, language: Language): string {
  const name = unitName(unit, language);
  return name === "" ? "" : say(fill(t("Deviations, {name}", "Отклонения, {name}"), { name }), language);
}
