import { multiply, PURE, SIMPLE_UNITS, sameDimension, type Unit, unitOf } from "../sheet/units.ts";
import { toCyrillic, toLatin } from "./letters.ts";

/** Other ways to write a unit, beside its symbol in either language. */
const SPELLINGS: Readonly<Record<string, string>> = {
  µm: "um micron microns мк микрон",
  µin: "uin",
  µrad: "urad",
  in: "inch inches дюйма дюймов",
  ft: "foot feet",
  kgf: "kp кГ кГс",
  kip: "kips",
  bar: "barg",
  psi: "psig",
  at: "ати",
  N·m: "Nm Нм",
  N·mm: "Nmm Нмм",
  kN·m: "kNm кНм",
  kgf·m: "kgfm кгсм",
  s: "sec сек",
  h: "hr hour hours час часа часов",
  "°C": "C degC градC",
  "°F": "F degF",
  deg: "° degree degrees градус градуса градусов",
  arcmin: "' угл.мин",
  arcsec: "угл.с",
};

/** Spellings that are not products of their parts. */
const WHOLE: Readonly<Record<string, string>> = {
  "об/мин": "rpm",
  "r/min": "rpm",
  "rev/min": "rpm",
  "об/с": "Hz",
  mpa·s: "cP",
  мпа·с: "cP",
  "фунт-сила": "lbf",
  "ft-lbf": "lbf·ft",
  "lbf-ft": "lbf·ft",
  "in-lbf": "lbf·in",
  "lbf-in": "lbf·in",
  "n-m": "N·m",
  "kn-m": "kN·m",
  "n-mm": "N·mm",
  "kg/cm2": "kgf/cm²",
  "кг/см2": "kgf/cm²",
  "kg/mm2": "kgf/mm²",
  "кг/мм2": "kgf/mm²",
};

/** Milli or mega: only the letter's case tells, so it is never corrected. */
const CASE_MATTERS = /^(?:[mм][nнhw]|мвт)$/i;
const MILLI = /^[mм](?:Pa|Па)$/;

const exact = new Map<string, string>();
for (const [symbol, ru] of SIMPLE_UNITS) exact.set(symbol, symbol).set(ru, symbol);
for (const [symbol, others] of Object.entries(SPELLINGS))
  for (const other of others.split(" ")) exact.set(other, symbol);
const caseless = new Map([...exact].reverse().map(([spelling, symbol]) => [spelling.toLowerCase(), symbol]));

/** What one word may mean, likeliest first. */
function meanings(word: string): string[] {
  const spellings = [word, toCyrillic(word), toLatin(word)];
  const found = spellings.map((spelling) => exact.get(spelling));
  if (!CASE_MATTERS.test(word) && !MILLI.test(word)) {
    found.push(...spellings.map((spelling) => caseless.get(spelling.toLowerCase())));
  }
  return [...new Set(found.filter((symbol) => symbol !== undefined))];
}

function tidy(text: string): string {
  return text
    .replace(/[º˚]/g, "°")
    .normalize("NFKC")
    .replaceAll("μ", "µ")
    .replaceAll("−", "-")
    .replace(/′′|''/g, '"')
    .replaceAll("′", "'")
    .replace(/\.$|\^/g, "")
    .replace(/(°|deg|град\.?)\s+(?=[CСF]$)/i, (_, sign: string) => sign.replace(".", ""))
    .replace(/угл\.\s+/, "угл.")
    .replace(/\s*([/()])\s*/g, "$1")
    .trim()
    .replace(/\s*[*·⋅•×]\s*|\s+|(?<!угл)\./g, "·");
}

export interface TypedUnit extends Unit {
  /** The symbol, if it is one simple unit. */
  readonly symbol?: string;
}

/** Every unit that `text` may mean, likeliest first. */
function readings(text: string): TypedUnit[] {
  if (text === '"') return [unitOf("in"), unitOf("arcsec")];
  const whole = Object.hasOwn(WHOLE, text.toLowerCase()) ? WHOLE[text.toLowerCase()] : undefined;
  if (whole) return [unitOf(whole)];
  const simple = meanings(text);
  if (simple.length > 0) return simple.map((symbol) => ({ ...unitOf(symbol), symbol }));

  const sides = text.split("/");
  if (sides.length > 2) return [];
  let units = [PURE];
  for (const [index, side] of sides.entries()) {
    const parts = side.replace(/^\((.*)\)$/, "$1").split("·");
    if (parts.length > 3) return [];
    for (const part of parts) {
      if (index === 0 && sides.length === 2 && (part === "1" || part === "")) continue;
      const [, word = "", power = "1"] = /^(.*?)(-?[1-6])?$/.exec(part) ?? [];
      const exponent = Number(power) * (index === 0 ? 1 : -1);
      units = units.flatMap((unit) => meanings(word).map((symbol) => multiply(unit, unitOf(symbol), exponent)));
    }
  }
  return units;
}

/** The unit that a user typed, for a field measured in `expected`. */
export function readUnit(text: string, expected: string): TypedUnit | "unknown" | "wrong-dimension" {
  const found = text.length <= 40 ? readings(tidy(text)) : [];
  if (found.length === 0) return "unknown";
  return found.find((unit) => sameDimension(unit, unitOf(expected))) ?? "wrong-dimension";
}

/** A field in °C is a temperature; a field in K is a difference of two, so no offset applies to it. */
export function toFieldUnit(value: number, typed: TypedUnit, expected: string): number {
  const offset = expected !== "°C" ? 0 : typed.symbol === "K" ? 273.15 : typed.symbol === "°F" ? 32 : 0;
  const scale = typed.factor / unitOf(expected).factor;
  if (scale === 1 && offset === 0) return value;
  const converted = (value - offset) * scale;
  // 6 bar is 0.6 MPa exactly, as a limit of 0.6 expects.
  return Number(offset === 0 ? converted.toPrecision(15) : converted.toFixed(10));
}
