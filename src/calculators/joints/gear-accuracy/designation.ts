/** The designation of a drive's accuracy, 6.6.2. */
import { quote } from "../../../input/letters.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, type Text } from "../../../sheet/text.ts";
import { normalise } from "../common.ts";
import { REFUSALS, STANDARDS, WARNINGS, WORDS } from "./wording.ts";

/** From no backlash to the most, as in the columns of the table. */
export const MATINGS = ["H", "E", "D", "C", "B", "A"];
export const CLASSES = ["I", "II", "III", "IV", "V", "VI"];
/** These follow the order of the matings. */
const USUAL_TOLERANCES = ["h", "h", "d", "c", "b", "a"];
const USUAL_CLASSES = ["II", "II", "III", "IV", "V", "VI"];
const COARSEST_SMOOTHNESS = [7, 7, 8, 9, 11, 12];

const NORMS = ["kinematic", "smoothness", "contact"] as const;
const GRADE = "(1[0-2]|[1-9]|N)";
const GRAMMAR = new RegExp(
  String.raw`^${GRADE}(?:-${GRADE}-${GRADE})?-?([A-HP])([a-z])?(?:/(I{1,3}|IV|VI?))?(?:-(\d{1,4}(?:\.\d)?))?$`,
);

export interface Accuracy {
  readonly standard: keyof typeof STANDARDS;
  /** Kinematic, smoothness, contact. `undefined` is N: not specified. */
  readonly grades: readonly (number | undefined)[];
  readonly mating: string;
  readonly tolerance: string | undefined;
  readonly distanceClass: string | undefined;
  /** In µm. */
  readonly backlash: number | undefined;
}

export const usualClass = (mating: string) => USUAL_CLASSES[MATINGS.indexOf(mating)] as string;

export function parseAccuracy(typed: string): Accuracy {
  const reject = (message: Text) => refuse("designation", fill(message, { text: quote(typed) }));
  const { text, standard: number = "1643" } = normalise(typed);
  const [, first, second = first, third = first, mating, tolerance, distanceClass, stated] = GRAMMAR.exec(text) ?? [];
  if (!mating) return reject(REFUSALS.notAccuracy);
  const standard = `gost-${number}` as Accuracy["standard"];
  if (!Object.hasOwn(STANDARDS, standard)) reject(REFUSALS.otherStandard);
  const grades = [first, second, third].map((grade) => (grade === "N" ? undefined : Number(grade)));
  const written = { standard, grades, mating, tolerance, distanceClass, backlash: stated ? Number(stated) : undefined };
  if (standard === "gost-9178") return written;

  if (!MATINGS.includes(mating) || (tolerance && !"xyzabcdh".includes(tolerance))) reject(REFUSALS.letters);
  if (standard === "gost-3675" && distanceClass) reject(REFUSALS.wormClass);
  return {
    ...written,
    tolerance: tolerance ?? USUAL_TOLERANCES[MATINGS.indexOf(mating)],
    distanceClass: standard === "gost-3675" ? undefined : (distanceClass ?? usualClass(mating)),
  };
}

function warnOfCombination(sheet: Sheet, { grades, mating }: Accuracy): void {
  // A grade that is not specified breaks no rule.
  const [kinematic = NaN, smoothness = NaN, contact = NaN] = grades;
  const coarsest = COARSEST_SMOOTHNESS[MATINGS.indexOf(mating)] as number;
  const warn = (text: Text) => sheet.warn("unusual-combination", text);
  if (smoothness < kinematic - 2 || smoothness > kinematic + 1) warn(WARNINGS.smoothness);
  if (contact > smoothness + 1) warn(WARNINGS.contact);
  if (smoothness > coarsest) warn(fill(WARNINGS.mating, { mating, coarsest }));
}

export function describeAccuracy(sheet: Sheet, accuracy: Accuracy): void {
  const { standard, grades, mating, tolerance, distanceClass } = accuracy;
  sheet.section(WORDS.accuracy);
  const clause = sheet.clause("6.6.2", "source");
  clause.finding("standard", standard, STANDARDS[standard].scope);
  NORMS.forEach((norm, at) => {
    const [id, grade] = [`grade.${norm}`, grades[at]];
    sheet.highlight(grade ? clause.given(id, "", grade, "") : clause.finding(id, "N", WORDS.notSpecified));
  });
  sheet.highlight(clause.finding("mating", mating));
  if (tolerance) sheet.highlight(clause.finding("backlashTolerance", tolerance));
  if (distanceClass) sheet.highlight(clause.finding("centreDistanceClass", distanceClass));
  if (standard === "gost-9178") sheet.warn("not-tabulated", WARNINGS.fineModule);
  else warnOfCombination(sheet, accuracy);
}
