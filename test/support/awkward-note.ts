/** A note of all that is hard to set: every kind of formula, a very long one, a wide table, and hostile text. */

export const HOSTILE = '=1+1 <script> #x $y$ "q" \\ {z} */ ]';

const number = (text) => ({ kind: "number", text });
const symbol = (base, subscript, superscript, link) => ({ kind: "symbol", base, subscript, superscript, link });
const sign = (text) => ({ kind: "operator", text });
const row = (...items) => ({ kind: "row", items });
const fraction = (numerator, denominator) => ({ kind: "fraction", numerator, denominator });
const power = (base, exponent) => ({ kind: "power", base, exponent });
const fence = (inner, open = "(", close = ")") => ({ kind: "fence", open, close, inner });
const step = (anchor, pieces) => ({ kind: "step", anchor, label: HOSTILE, citation: "3.4", pieces });
const range = (length, make) => Array.from({ length }, (_, index) => make(index));

export const TERMS = range(240, (index) => `${700 + index},125`);
export const LIST = range(300, (index) => `${5000 + index},75`);
export const WIDE_ROW = range(14, (index) => `−${9100 + index},25`);

const FORMULAS = [
  power(symbol("[σ]", "б", "20", "long"), number("2")),
  fence(row(symbol("ΔP", undefined, undefined, "nowhere"), sign("−"), symbol("x̄")), "|", "|"),
  { kind: "root", radicand: row(symbol("σ'"), sign("+"), power(fence(row(sign("−"), number("1"))), number("2"))) },
  { kind: "root", degree: 3, radicand: number("30°") },
  row({ kind: "name", text: "max" }, fence(row(symbol("in"), sign(";"), symbol("or"), sign(","), symbol("%")))),
  row(fence(symbol("a"), "⌊", "⌋"), sign("/"), fence(symbol("b"), "⌈", "⌉"), sign("<"), symbol("A", HOSTILE)),
  row(number("2,1"), sign("·"), power(number("10"), row(sign("−"), number("5"))), { kind: "unit", text: "Н/мм²" }),
  symbol(HOSTILE),
];

export function awkwardNote(project, title = HOSTILE) {
  const heading = (index) => ({ kind: "heading", level: 1, text: `Глава ${index}`, anchor: "twice", chapter: true });
  const blocks = [
    { kind: "notice", tone: "fail", prominent: true, content: [HOSTILE, "\u0000\u001b\ud800"] },
    { kind: "contents", title: "Содержание" },
    heading("первая"),
    { kind: "paragraph", content: ["Ш".repeat(300)] },
    { kind: "list", items: FORMULAS.map((math) => [{ kind: "math", math }]) },
    ...FORMULAS.map((math) => step("twice", [{ math: symbol("y") }, { joint: "=", math }])),
    step("long", [
      { math: symbol("M") },
      { joint: "=", math: fence(number("1"), "(", "") },
      ...TERMS.map((term, index) => ({ joint: "+−·/;"[index % 5], math: fraction(number(term), number("3")) })),
      { joint: "+", math: fence(number("2"), "", ")") },
    ]),
    heading("вторая"),
    {
      kind: "table",
      caption: HOSTILE,
      columns: WIDE_ROW.map((_, index) => ({ header: [`Графа ${index}`], align: "right", width: 1 / WIDE_ROW.length })),
      rows: [{ style: "group", cells: [[HOSTILE]] }, ...range(150, () => ({ cells: WIDE_ROW.map((text) => [text]) }))],
    },
    heading("третья"),
    {
      kind: "table",
      columns: [0.8, 0.2].map((width) => ({ header: [], align: "left", width })),
      rows: [{ cells: [["Список"], [LIST.join(" ")]] }],
    },
  ];
  return { language: "ru", title, subtitle: "Расчёт на прочность", project, blocks };
}
