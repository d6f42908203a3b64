import { fill, type Text, t } from "../sheet/text.ts";
import { unitName } from "../sheet/units.ts";
import { quote } from "./letters.ts";
import { readUnit, toFieldUnit } from "./unit-spellings.ts";

const NOT_A_NUMBER = t(
  "{text} is not a number; write it like {example}",
  "{text} — не число; пример записи: {example}",
);
const AMBIGUOUS = t(
  "{text} is ambiguous: the comma may mark thousands or decimals; write {whole} or {decimal}",
  "{text} неоднозначно: запятая может отделять тысячи или дробную часть; напишите {whole} или {decimal}",
);
const UNKNOWN_UNIT = t(
  "{unit} is not a known unit; write it like {example}",
  "неизвестная единица {unit}; пример записи: {example}",
);
const WRONG_DIMENSION = t(
  "{unit} is the wrong kind of unit here; use {expected} or a unit of the same kind",
  "единица {unit} здесь не подходит; нужна {expected} или другая единица той же величины",
);
const NO_UNIT = t("this is a pure number; remove {unit}", "величина безразмерная; уберите {unit}");

const DIGITS = /^([-+]?) ?(\d(?:[\d.,]|[ '_](?=\d{3}(?!\d)))*|[.,]\d+)/;
const EXPONENT = /^(?:[eEеЕ]([-+]?\d+)| ?[·*×xх⋅] ?10(?:\^\(?([-+]?\d+)\)?|([⁻⁺]?[⁰¹²³⁴-⁹]+)))/;
const POWER_OF_TEN = /^([-+]?)10(?=\^|[⁻⁰¹²³⁴-⁹])/;
const DEGREES_AND_MINUTES = /^([-+]?)(\d+) ?° ?(\d+(?:[.,]\d+)?) ?['′](?: ?(\d+(?:[.,]\d+)?) ?(?:"|″|''))?$/;
const MAX_LENGTH = 100;

/** The digits with a decimal point and nothing between thousands. */
function plainDigits(digits: string, commaIsDecimal: boolean): string | "ambiguous" | undefined {
  if (/^\d+\.?\d*$|^\.\d+$/.test(digits)) return digits;
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits) && !commaIsDecimal) return "ambiguous";
  if (/^\d*,\d+$|^\d{1,3}([ '_]\d{3})+([.,]\d+)?$/.test(digits)) return digits.replace(/[ '_]/g, "").replace(",", ".");
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(digits)) return digits.replaceAll(",", "");
  if (/^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/.test(digits)) return digits.replaceAll(".", "").replace(",", ".");
  return undefined;
}

function example(unit: string): Text {
  return t(`12.5 ${unit}`.trim(), `12,5 ${unitName(unit, "ru")}`.trim());
}

function tidy(text: string): string {
  const plain = text
    .trim()
    .replace(/\s+/g, " ")
    .replace(/[−–‒—]/g, "-");
  const angle = DEGREES_AND_MINUTES.exec(plain);
  if (!angle) return plain.replace(POWER_OF_TEN, "$11·10");
  const [degrees = 0, minutes = 0, seconds = 0] = angle.slice(2).map((part) => Number((part ?? "0").replace(",", ".")));
  return minutes < 60 && seconds < 60 ? `${angle[1]}${degrees + minutes / 60 + seconds / 3600} deg` : plain;
}

function parse(text: string, unit: string): number | Text {
  const notANumber = () => fill(NOT_A_NUMBER, { text: quote(text), example: example(unit) });
  const plain = text.length <= MAX_LENGTH ? tidy(text) : "";
  const [start, sign = "", typedDigits = ""] = DIGITS.exec(plain) ?? [];
  if (!start) return notANumber();
  const [power = "", ...exponents] = EXPONENT.exec(plain.slice(start.length)) ?? [];
  const exponent = (exponents.find(Boolean) ?? "0").normalize("NFKC").replace("−", "-");
  const unitText = plain.slice(start.length + power.length).trim();

  // Nobody who writes units in Russian, or a power of ten, puts commas between thousands.
  const digits = plainDigits(typedDigits, /[а-яё]/i.test(unitText.replace(/^°\s?С$/, "")) || power !== "");
  if (digits === "ambiguous") {
    const [whole, decimal] = [typedDigits.replace(",", ""), typedDigits.replace(",", ".")];
    return fill(AMBIGUOUS, { text: quote(text), whole: sign + whole, decimal: sign + decimal });
  }
  const value = Number(`${sign}${digits}e${exponent}`);
  if (!Number.isFinite(value) || /^[\d.,](?!\/)/.test(unitText)) return notANumber();
  if (unitText === "") return value;

  const typed = unit === "°C" && unitText === "°" ? readUnit(unit, unit) : readUnit(unitText, unit);
  if (typeof typed !== "string") {
    const converted = toFieldUnit(value, typed, unit);
    return Number.isFinite(converted) ? converted : notANumber();
  }
  if (unit === "") return fill(NO_UNIT, { unit: quote(unitText) });
  const expected = t(unit, unitName(unit, "ru"));
  return fill(typed === "unknown" ? UNKNOWN_UNIT : WRONG_DIMENSION, {
    unit: quote(unitText),
    example: example(unit),
    expected,
  });
}

/** A study reads the same few strings a million times. */
const remembered = new Map<string, { unit: string; value: number }>();
const MAX_REMEMBERED = 2000;

/** A number or a quantity as people type it, in `unit`; or why it cannot be read. */
export function readNumber(raw: unknown, unit: string): number | Text {
  if (typeof raw === "number" && Number.isFinite(raw)) return raw;
  if (typeof raw !== "string") return fill(NOT_A_NUMBER, { text: quote(raw), example: example(unit) });
  const known = remembered.get(raw);
  if (known?.unit === unit) return known.value;
  const value = parse(raw, unit);
  if (typeof value === "number") {
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    remembered.set(raw, { unit, value });
  }
  return value;
}
