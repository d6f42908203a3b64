/** ГОСТ 6033-80: the designation is decoded; the tables of teeth and flank tolerances are not at hand. */
import { parseClasses } from "../../../catalog/iso286/classes.ts";
import { quote } from "../../../input/letters.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { cite, EXACT, NUMBER, normalise, warnIfGiven } from "../common.ts";
import { CLASSES, limitElement, summarise } from "./element.ts";
import type { SplineInput } from "./schema.ts";
import { CENTRINGS, REFUSALS, WARNINGS, WORDS } from "./wording.ts";

const FLANK = String.raw`(?:\d{1,2}[A-Za-wyz]|[A-Za-wyz]\d{1,2})`;
const FLANKS = `(?<flanks>${FLANK}(?:/${FLANK})?)`;
const [DIAMETER, MODULE, FIT] = [`(?<diameter>${NUMBER})`, `(?<module>${NUMBER})`, `(?<fit>${CLASSES})`];
const FORMS = {
  sides: new RegExp(`^${DIAMETER}x${MODULE}x${FLANKS}$`),
  outer: new RegExp(`^${DIAMETER}x${FIT}x${MODULE}(?:x${FLANKS})?$`),
  inner: new RegExp(`^i${DIAMETER}x${MODULE}x${FIT}(?:x${FLANKS})?$`),
};

export interface Involute {
  readonly centring: keyof typeof FORMS;
  readonly parts: Readonly<Record<string, string | undefined>>;
}

export function matchInvolute(text: string): Involute | undefined {
  for (const centring of ["sides", "outer", "inner"] as const) {
    const parts = FORMS[centring].exec(text)?.groups;
    if (parts) return { centring, parts };
  }
  return undefined;
}

/** The grade stands before the letter; `H9/g9` is read as `9H/9g`. */
function flankClasses(sheet: Sheet, text: string, field: string): void {
  const classes = text.split("/").map((piece) => piece.replace(/^(\D)(\d+)$/, "$2$1"));
  const parts = classes.map((name) => (/[A-Z]/.test(name) ? "hub" : "shaft"));
  if (!new RegExp(`^${FLANKS}$`).test(text) || (parts.length > 1 && parts.join() !== "hub,shaft")) {
    refuse(field, fill(REFUSALS.flanks, { text: quote(text) }));
  }
  const clause = sheet.clause("6.4", classes.join("/") === text ? "source" : "recalled");
  sheet.highlight(...classes.map((name, at) => clause.finding(`flank.${parts[at]}.class`, name)));
}

export function involute(sheet: Sheet, { centring, parts }: Involute, input: SplineInput): void {
  const { fits } = input;
  const [diameter, module] = [Number(parts.diameter), Number(parts.module)];
  if (module <= 0 || diameter < 4 * module) refuse("designation", fill(REFUSALS.module, { diameter, module }));
  warnIfGiven(sheet, { centring: input.centring, centringAccuracy: input.centringAccuracy });
  sheet.warn("not-tabulated", WARNINGS.involute);

  cite(sheet, WORDS.involuteStandard);
  sheet.section(WORDS.joint);
  const clause = sheet.clause("6.4", "source");
  sheet.highlight(clause.finding("profile", "involute", WORDS.involute));
  // The textbook calls it the inner diameter where the centring is on that.
  const nominal = sheet.clause("6.4", centring === "inner" ? "recalled" : "source");
  const D = nominal.given("diameter", "D", diameter, "mm", EXACT);
  sheet.highlight(D, clause.given("module", "m", module, "mm", EXACT));
  sheet.highlight(clause.finding("centring", centring, CENTRINGS[centring]));
  if (fits?.width !== undefined) flankClasses(sheet, normalise(fits.width).text, "fits.width");
  else if (parts.flanks) flankClasses(sheet, parts.flanks, "designation");

  const classesOf = (element: "inner" | "outer") => {
    const text = fits?.[element] ?? (centring === element ? parts.fit : undefined);
    const field = fits?.[element] === undefined ? "designation" : `fits.${element}`;
    return text === undefined ? undefined : { field, classes: parseClasses(text, field) };
  };
  const { hole, shaft } = classesOf("inner")?.classes ?? {};
  if (hole) sheet.highlight(clause.finding("inner.hub.class", hole.name));
  if (shaft) sheet.highlight(clause.finding("inner.shaft.class", shaft.name));
  const outer = classesOf("outer");
  if (!outer) return;
  sheet.echo("outer.nominal", D);
  const limits = limitElement(sheet, "outer", D, outer.classes, outer.field);
  summarise(sheet, [limits], "outer", limits);
}
