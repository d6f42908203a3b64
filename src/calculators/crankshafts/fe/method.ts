import { EngineError } from "../../../input/engines.ts";
import type { Host } from "../../../input/host.ts";
import { Objections } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { describeCrank } from "../crank.ts";
import { gridOf } from "../dynamics.ts";
import { type Cycle, describeLoading } from "../loading.ts";
import { showThrow } from "../sketch.ts";
import { describeCriterion } from "../spots/criterion.ts";
import { words as spotWords } from "../spots/wording.ts";
import { omissions as shaftOmissions } from "../wording/messages.ts";
import { PLACES } from "../wording/places.ts";
import { compareWithFormulas, warnOfFormulaFields, workFormulas } from "./comparison.ts";
import { type Analysis, loadShaft, surveySpots } from "./cycle.ts";
import { describeElastic, describeModel, describeShaft, shapeOf } from "./describe.ts";
import { refuseUnfit } from "./limits.ts";
import { showCycle, showLoadCases } from "./load-cases.ts";
import { faults } from "./model/faults.ts";
import { solveJournal, solveThrow } from "./model/models.ts";
import { Studio } from "./pictures/studio.ts";
import { checkSpots } from "./safety.ts";
import { type FeInput, MESHES } from "./schema.ts";
import { writeVtu } from "./vtu.ts";
import type { LoadedShaft } from "./weights.ts";
import { captions, columns, headings, omissions, remarks, STANDARD, warnings } from "./wording/messages.ts";

/** The normal mesh reads up to 5 % below the fine one. */
const NEAR_THE_LIMIT = 0.95;

function reportReactions(sheet: Sheet, instants: readonly LoadedShaft[]): void {
  const clause = sheet.unlisted().clause("1.3.5", "derived");
  const rows = (instants[0]?.reactions ?? []).map((_, k) => {
    const greatest = Math.max(...instants.map(({ reactions }) => Math.hypot(...(reactions[k] ?? []))));
    return [k + 1, clause.computed(`bearing.${k + 1}.reaction.max`, "R^max", greatest, "N").value];
  });
  if (rows.length > 0) sheet.table("reactions", captions.reactions, columns.reactions, () => rows);
}

/** Р.008-2004, chapters 5 and 6. The throw is solved once, for unit loads; all the rest is weighted sums. */
export async function analyse(sheet: Sheet, input: FeInput, host: Host): Promise<void> {
  const { fe } = input;
  refuseUnfit(input, new Objections());
  sheet.cite(STANDARD);
  const crank = describeCrank(sheet, input);
  const cycle = describeLoading(sheet, crank).cycle as Cycle;
  const { dynamics } = cycle;
  sheet.section(spotWords.material);
  const material = describeElastic(sheet, input);
  const criterion = describeCriterion(sheet, input);
  const formulas = workFormulas(input, criterion);

  const { engines, progress } = host;
  if (!engines) throw new EngineError(faults.noEngines);
  const versions = { mesher: await engines.version("mesher"), solver: await engines.version("solver") };
  const shape = shapeOf(input);
  const model = await solveThrow({ engines, progress }, shape, material, fe.mesh);
  const journal =
    input.journal.oilHole && (await solveJournal({ engines, progress }, shape.journal, material, fe.mesh));
  const studio = new Studio(model.skin);
  sheet.section(headings.model);
  describeModel(sheet, input, model, journal, versions);
  sheet.figure("mesh", fill(captions.mesh, { mesh: MESHES[fe.mesh] }), () => studio.mesh([-0.5, 0.35, 0.8], 340));

  sheet.section(headings.loads);
  const analysis: Analysis = { input, dynamics, model, journal, shaft: describeShaft(sheet, input, dynamics, model) };
  const angles = gridOf(dynamics.cycle, fe.angleStep.value);
  const instants = loadShaft(analysis, angles);
  reportReactions(sheet, instants);
  const caseFields = showLoadCases(sheet, analysis, studio, cycle, formulas.valueAt("fe.throw") ?? 1);

  sheet.section(spotWords.spots);
  sheet.remark(fill(remarks.search, { step: fe.angleStep }));
  const verdicts = checkSpots(sheet, surveySpots(analysis, criterion, instants, host), angles);
  const weakestThrow = verdicts.find(({ place }) => place !== "journalHole")?.index ?? 0;
  const cycleFields = showCycle(sheet, model, studio, instants, weakestThrow);
  showThrow(
    sheet,
    crank,
    verdicts.map(({ place }) => PLACES[place]),
  );
  sheet.record.model = () => writeVtu(model.skin, [...cycleFields, ...caseFields]);
  compareWithFormulas(sheet, analysis, verdicts, formulas);

  const isClose = sheet.record.checks.some(({ utilisation }) => utilisation >= NEAR_THE_LIMIT && utilisation <= 1);
  if (fe.mesh === "normal" && isClose) sheet.warn("refine-mesh", warnings.refineMesh);
  warnOfFormulaFields(sheet, input);
  for (const omission of omissions) sheet.omit(omission);
  if (input.engine.layout === "vee") sheet.omit(shaftOmissions.rodsAtCentre);
}
