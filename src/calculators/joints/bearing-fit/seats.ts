/** The tolerance class of the shaft or the housing. */
import { classOf, parseClass, type ToleranceClass } from "../../../catalog/iso286/classes.ts";
import { type Row, rowAt } from "../../../catalog/iso286/tables.ts";
import { utilisationOf } from "../../../catalog/size-blocks.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { denoised } from "../common.ts";
import type { Ring, RingLoad } from "./loading.ts";
import { WARNINGS } from "./messages.ts";
import type { Accuracy, BearingInput } from "./schema.ts";
import { HOUSING_INTENSITIES, SHAFT_INTENSITIES } from "./tables.ts";
import { WORDS } from "./wording.ts";

const SEATS = {
  inner: { name: "shaft", table: SHAFT_INTENSITIES, letters: ["js", "k", "m", "n"], tighter: ["p", "r", "s"] },
  outer: { name: "housing", table: HOUSING_INTENSITIES, letters: ["k", "m", "n", "p"], tighter: ["r", "s"] },
} as const;

/** Appendices 5 and 6: sizes up to 80, 260 and 500 mm. */
const LETTERS = {
  calm: { shaft: ["h", "g", "g"], housing: ["H", "G", "G"], split: ["H", "H", "H"] },
  shock: { shaft: ["h", "h", "g"], housing: ["JS", "H", "H"], split: ["JS", "JS", "JS"] },
  oscillating: { shaft: ["k", "js", "h"], housing: ["K", "K", "JS"], split: ["K", "K", "JS"] },
} as const;

/** Of the shaft; the housing is one grade coarser. */
const GRADES: Readonly<Record<Accuracy, number>> = { 0: 6, 6: 6, 5: 5, 4: 5, 2: 4 };

/** The largest intensity for each of the seat's letters. */
function limitsAt(sheet: Sheet, table: readonly Row[], size: Quantity): readonly number[] {
  const [first] = table as [Row];
  if (size.value <= first[0]) sheet.warn("out-of-range", fill(WARNINGS.small, { size, over: first[0] }));
  return (rowAt(table, size.value) ?? first).slice(2) as number[];
}

function letterUnderFixedLoad(sheet: Sheet, ring: Ring, size: Quantity, { loading }: RingLoad, input: BearingInput) {
  const column = size.value <= 80 ? 0 : size.value <= 260 ? 1 : 2;
  const seat = ring === "inner" ? "shaft" : input.housing.split ? "split" : "housing";
  if (loading === "oscillating" && ring === "outer" && column === 1) sheet.warn("ambiguous-table", WARNINGS.kOrJs);
  return LETTERS[loading === "oscillating" ? loading : input.load.duty][seat][column];
}

function checkIntensity(
  sheet: Sheet,
  ring: Ring,
  intensity: Quantity,
  used: ToleranceClass,
  limits: readonly number[],
) {
  const { letters, tighter } = SEATS[ring];
  const limit = limits[(letters as readonly string[]).indexOf(used.letters)];
  const isTighter = (tighter as readonly string[]).includes(used.letters);
  if (limit === undefined) {
    sheet.warn("class-not-recommended", fill(isTighter ? WARNINGS.tighter : WARNINGS.notInTable, { name: used.name }));
  }
  if (isTighter) return;
  const clause = sheet.clause(WORDS.appendix(7), "source");
  const capacity = clause.given(`${ring}.intensityLimit`, "[P]_R", limit ?? 0, "N/mm", { source: used.name });
  clause.check(`${ring}.intensity`, intensity, capacity, utilisationOf(intensity.value, capacity.value));
}

/** Recommends a class, and checks the one in use: the user's, if there is one. */
export function chooseSeat(
  sheet: Sheet,
  ring: Ring,
  size: Quantity,
  accuracy: Accuracy,
  load: RingLoad,
  input: BearingInput,
): ToleranceClass {
  const { name, table, letters } = SEATS[ring];
  const { intensity } = load;
  const limits = intensity ? limitsAt(sheet, table, size) : [];
  const letter = intensity
    ? (letters.find((_, at) => denoised(intensity) <= (limits[at] as number)) ?? letters[3])
    : letterUnderFixedLoad(sheet, ring, size, load, input);
  const grade = GRADES[accuracy];
  const recommended = ring === "inner" ? classOf(letter, grade) : classOf(letter.toUpperCase(), grade + 1);
  const appendix = WORDS.appendix(intensity ? 7 : load.loading === "local" ? 5 : 6);
  const finding = sheet
    .clause(appendix, grade === 6 ? "source" : "recalled")
    .finding(`${name}.recommended`, recommended.name);

  const typed = input[name].class;
  const used = typed === undefined ? recommended : parseClass(typed, `${name}.class`, recommended.part);
  if (used.name !== recommended.name) sheet.highlight(finding);
  if (intensity) checkIntensity(sheet, ring, intensity, used, limits);
  return used;
}
