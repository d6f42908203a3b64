import { compile, parseExpression } from "../../src/sheet/expression.ts";
import { SIMPLE_UNITS, unitOf } from "../../src/sheet/units.ts";

/** Redoes a printed step as a reader would: from the signs on the page alone. */

const FUNCTIONS = {
  tg: "tan",
  arcsin: "asin",
  arccos: "acos",
  arctan: "atan",
  arctg: "atan",
  sh: "sinh",
  ch: "cosh",
  th: "tanh",
  окр: "round",
};
const OPENINGS = { "": "", "(": "(", "|": "abs(", "⌊": "floor(", "⌈": "ceil(" };
const OPERATORS = { "−": "-", "·": "*", ";": "," };
const ANGLES = { "°": Math.PI / 180, "′": Math.PI / 10800, "″": Math.PI / 648000 };
const LATIN = new Map(SIMPLE_UNITS.map(([symbol, russian]) => [russian, symbol]));

/** Adds no brackets but those that a fraction bar, a root or a raised exponent stands for. */
function keyIn(node, language) {
  const inner = (child) => keyIn(child, language);
  switch (node.kind) {
    case "number": {
      if (node.text.includes(language === "ru" ? "." : ",")) throw new Error(`Wrong decimal sign in ${node.text}`);
      const digits = node.text.replace("−", "-").replace(",", ".").replaceAll("\u00a0", "");
      return digits.replace(/([\d.]+)([°′″])/, (_, figure, sign) => `(${figure}*${ANGLES[sign]})`);
    }
    case "symbol":
      return node.base === "π" && !node.subscript ? "pi" : "?";
    case "name":
      return FUNCTIONS[node.text] ?? node.text;
    case "unit":
      return "";
    case "operator":
      return OPERATORS[node.text] ?? node.text;
    case "row":
      return node.items.map(inner).join(" ");
    case "fraction":
      return `((${inner(node.numerator)})/(${inner(node.denominator)}))`;
    case "power":
      return `${inner(node.base)}^(${inner(node.exponent)})`;
    case "root":
      return `${node.degree === 3 ? "cbrt" : "sqrt"}(${inner(node.radicand)})`;
    case "fence":
      return OPENINGS[node.open] + inner(node.inner) + (node.close ? ")" : "");
  }
}

/** The figure of `12 mm` or `30°`, and its unit's size in base units. */
function measured(math, value) {
  const last = math.kind === "row" ? math.items.at(-1) : math;
  const angle = last.kind === "number" && ANGLES[last.text.at(-1)];
  if (angle) return { figure: value / angle, factor: angle, isPure: true };
  if (last.text in ANGLES) return { figure: value, factor: ANGLES[last.text], isPure: true };
  if (last.kind !== "unit") return { figure: value, factor: 1 };
  const spelling = last.text.replace(/об\/мин|угл\. \p{L}+|фунт-сила|[а-яё]+/giu, (word) => LATIN.get(word) ?? word);
  const { factor, dimension } = unitOf(spelling);
  return { figure: value, factor, isPure: dimension.slice(0, 4).every((power) => power === 0) };
}

/** The printed result, and what each stage in figures comes to in that result's unit. */
export function redo(pieces, language) {
  const stages = [];
  for (const { joint, math } of pieces) {
    const keys = keyIn(math, language);
    if (joint && joint !== "=") stages.at(-1).keys += ` ${OPERATORS[joint] ?? joint} ${keys}`;
    else stages.push({ keys, math });
  }
  const inFigures = stages
    .filter(({ keys }, index) => !keys.includes("?") && !(index === 0 && keys === "pi"))
    .map(({ keys, math }) => ({ math, value: compile(parseExpression(keys, () => undefined))([]) }));
  const [line, via] = inFigures.slice(0, -1);
  const result = measured(inFigures.at(-1).math, inFigures.at(-1).value);
  if (!line) return { printed: result.figure, outcomes: [] };

  const middle = via ?? (line.math.items?.at(-1).kind === "unit" ? line : undefined);
  if (middle) {
    const { figure, factor } = measured(middle.math, middle.value);
    return { printed: result.figure, outcomes: [line.value, figure].map((value) => (value * factor) / result.factor) };
  }
  // Degrees and per cent are multiples of a pure number, which a line may give instead: 0.05 = 5 %.
  const isRatio = result.isPure && Math.abs(line.value / result.factor / result.figure - 1) < 0.5;
  return { printed: result.figure, outcomes: [isRatio ? line.value / result.factor : line.value] };
}

/** Within a unit of the fourth digit at its coarsest; twice that between two rounded figures. */
export function agrees({ printed, outcomes }) {
  const allowed = (index) => (printed === 0 ? 1e-6 : Math.abs(printed) * 1.001e-3 * (index + 1));
  return outcomes.every((outcome, index) => Math.abs(outcome - printed) <= allowed(index));
}
