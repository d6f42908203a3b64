/** ГОСТ 1139-80. */
import { type Classes, parseClasses } from "../../../catalog/iso286/classes.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { cite, EXACT, forDrawing, NUMBER, warnIfGiven } from "../common.ts";
import {
  CLASSES,
  classNames,
  drawElement,
  type Element,
  type ElementLimits,
  limitElement,
  summarise,
} from "./element.ts";
import type { SplineInput } from "./schema.ts";
import { SPLINES } from "./tables.ts";
import { CENTRINGS, ELEMENTS, REFUSALS, SERIES, WARNINGS, WORDS } from "./wording.ts";

type Centring = keyof typeof CENTRINGS;
type ByElement<T> = Readonly<Record<Element, T>>;

const SIZE = `x${NUMBER}${CLASSES}?`;
export const STRAIGHT_SIDED = new RegExp(String.raw`^(?:([dDb])-?)?(\d{1,3})${SIZE}${SIZE}(?:${SIZE})?$`);

const ORDER = ["inner", "outer", "width"] as const;
const SYMBOLS = { inner: "d", outer: "D", width: "b" };
const CENTRED = { inner: "inner", outer: "outer", sides: "width" } as const;
const BY_LETTER: Readonly<Record<string, Centring>> = { d: "inner", D: "outer", b: "sides" };
const BY_ACCURACY = { high: "inner", medium: "outer", low: "sides" } as const;

/** 6.4. The first of each list is taken where no class is given. */
const PREFERRED: Readonly<Record<Centring, ByElement<readonly [string, ...string[]]>>> = {
  inner: {
    inner: ["H7/f7", "H7/g6"],
    outer: ["H12/a11"],
    width: ["D9/h8", "D9/h9", "D9/js7", "D9/k7", "F10/e8", "F10/f9", "F10/h7", "F10/js7"],
  },
  outer: { inner: ["H11"], outer: ["H7/f7", "H7/js6"], width: ["F8/f7", "F8/f8", "F8/js7", "D9/js7"] },
  sides: { inner: ["H11"], outer: ["H12/a11"], width: ["F8/js7", "D9/e8", "D9/f8", "F10/d9", "F10/f8", "F10/k7"] },
};

const byElement = <T>(make: (element: Element, at: number) => T) =>
  Object.fromEntries(ORDER.map((element, at) => [element, make(element, at)])) as ByElement<T>;

function chooseCentring(sheet: Sheet, letter: string | undefined, { centring, centringAccuracy }: SplineInput) {
  const stated = BY_LETTER[letter ?? ""];
  warnIfGiven(sheet, { centring: stated && centring, centringAccuracy: (stated ?? centring) && centringAccuracy });
  const chosen = stated ?? centring ?? BY_ACCURACY[centringAccuracy ?? refuse("centring", REFUSALS.noCentring)];
  const isInferred = !stated && !centring && centringAccuracy !== "high";
  return {
    chosen,
    finding: sheet.clause("6.4", isInferred ? "derived" : "source").finding("centring", chosen, CENTRINGS[chosen]),
  };
}

/** A part is described if any class of it is given. An element without any class takes the first preferred fit. */
function completeClasses(given: ByElement<Classes | undefined>, centring: Centring) {
  const stated = Object.values(given).filter((classes) => classes !== undefined);
  const hasHub = stated.length === 0 || stated.some(({ hole }) => hole);
  const hasShaft = stated.length === 0 || stated.some(({ shaft }) => shaft);
  const classes = byElement((element): Classes => {
    const { hole, shaft } = given[element] ?? parseClasses(PREFERRED[centring][element][0], "designation");
    return { ...(hasHub && hole && { hole }), ...(hasShaft && shaft && { shaft }) };
  });
  return { classes, hasHub, hasShaft };
}

function readSizes(teeth: number, [inner = 0, outer = 0, stated]: readonly (number | undefined)[]) {
  if (teeth < 3 || inner <= 0 || inner >= outer) refuse("designation", REFUSALS.sizes);
  const row = SPLINES.find(([, z, d, D]) => z === teeth && d === inner && D === outer);
  const width = stated ?? row?.[4] ?? refuse("designation", REFUSALS.noWidth);
  const widest = inner * Math.sin(Math.PI / teeth);
  if (width <= 0 || width >= widest) refuse("designation", fill(REFUSALS.width, { width, widest }));
  return { sizes: { inner, outer, width }, row };
}

export function straightSided(sheet: Sheet, match: RegExpExecArray, input: SplineInput): void {
  const [, letter, count, ...pairs] = match;
  const inText = byElement((_, at) => pairs[2 * at + 1]);
  if (!letter && Object.values(inText).some(Boolean)) refuse("designation", REFUSALS.noLetter);
  const teeth = Number(count);
  const stated = ORDER.map((_, at) => (pairs[2 * at] === undefined ? undefined : Number(pairs[2 * at])));
  const { sizes, row } = readSizes(teeth, stated);

  cite(sheet, WORDS.straightStandard);
  sheet.section(WORDS.joint);
  const clause = sheet.clause("6.4", "source");
  const table = sheet.clause(WORDS.straightStandard, "parallel");
  clause.finding("profile", "straight-sided", WORDS.straightSided);
  clause.given("teeth", "z", teeth, "");
  const nominal = byElement((element, at) =>
    (stated[at] ? clause : table).given(`${element}.nominal`, SYMBOLS[element], sizes[element], "mm", EXACT),
  );
  const series = row?.[4] === sizes.width ? row[0] : "non-standard";
  if (series === "non-standard") {
    sheet.warn("non-standard-size", row ? fill(WARNINGS.otherWidth, { width: row[4] }) : WARNINGS.notListed);
  }
  const seriesFinding = table.finding("series", series, SERIES[series]);
  const { chosen: centring, finding } = chooseCentring(sheet, letter, input);

  const fieldOf = (element: Element) => (input.fits?.[element] === undefined ? "designation" : `fits.${element}`);
  const given = byElement((element) => {
    const text = input.fits?.[element] ?? inText[element];
    return text === undefined ? undefined : parseClasses(text, fieldOf(element));
  });
  const { classes, hasHub, hasShaft } = completeClasses(given, centring);
  const designate = (part: string, written: (classes: Classes) => string | undefined) => {
    const elements = ORDER.map((element) => sizes[element] + (written(classes[element]) ?? ""));
    const name = `${SYMBOLS[CENTRED[centring]]}-${[teeth, ...elements].join("x")}`;
    sheet.highlight(clause.finding(`designation.${part}`, name, forDrawing(name)));
  };
  if (hasHub && hasShaft) designate("joint", classNames);
  if (hasHub) designate("hub", ({ hole }) => hole?.name);
  if (hasShaft) designate("shaft", ({ shaft }) => shaft?.name);
  sheet.highlight(finding, seriesFinding);

  const rows = () =>
    ORDER.map((element) => [
      ELEMENTS[element],
      classNames(classes[element]) || "—",
      given[element] ? WORDS.given : WORDS.assumed,
      PREFERRED[centring][element].join(", "),
    ]);
  sheet.table("preferred", WORDS.preferred, WORDS.preferredColumns, rows);
  const limits = byElement((element): ElementLimits => {
    const found = limitElement(sheet, element, nominal[element], classes[element], fieldOf(element));
    if (element !== CENTRED[centring]) drawElement(sheet, element, found);
    return found;
  });
  summarise(sheet, Object.values(limits), CENTRED[centring], limits[CENTRED[centring]]);
  if (hasShaft && !classes.inner.shaft) sheet.omit(WORDS.shaftRoot);
}
