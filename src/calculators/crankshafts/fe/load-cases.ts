import type { Sketch } from "../../../sheet/figure.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, type Words } from "../../../sheet/text.ts";
import type { Cycle } from "../loading.ts";
import { at, greatest } from "../over-cycle.ts";
import { loadCasesOf } from "../register/load-cases.ts";
import { found, given, lazy } from "../steps.ts";
import { loadCaseNames, columns as shaftColumns } from "../wording/messages.ts";
import { PLACES } from "../wording/places.ts";
import { type Analysis, loadShaft, weightsOf } from "./cycle.ts";
import { History } from "./history.ts";
import { DISPLACEMENT, STRIDE } from "./model/frd.ts";
import { SPOTS, type ThrowModel } from "./model/models.ts";
import { indices, type Vector } from "./model/vector.ts";
import type { Studio } from "./pictures/studio.ts";
import { cyclesOf } from "./search.ts";
import type { NodalField } from "./vtu.ts";
import type { LoadedShaft } from "./weights.ts";
import { captions, headings, remarks, scales, sources } from "./wording/messages.ts";

const MAX_DRAWN = 8;
const MAX_EXPORTED = 24;
const PICTURE_HEIGHT = 290;

/** From above, at the journal fillet that is more stressed; and from below the pin, at its own. */
function picture(studio: Studio, model: ThrowModel, values: Float64Array, label: Words): Sketch {
  const peaks = SPOTS.map((spot) => greatest(model.spots[spot], (node) => at(values, node)));
  const [journal, pin] = peaks.map((node) => studio.point(node)) as [Vector, Vector];
  const towards = ([x]: Vector) => (x < model.shape.pinPosition ? -1 : 1);
  const holeSide = Math.sin(model.shape.oilHoleAngle) < -1e-9 ? -1 : 1;
  const eyes: Vector[] = [
    [0.5 * towards(journal), 0.45, 0.75 * holeSide],
    [-0.3 * towards(pin), -0.7, pin[2] < 0 ? -0.65 : 0.65],
  ];
  return studio.field(values, eyes, peaks, { label, unit: "MPa" }, PICTURE_HEIGHT);
}

/** The amplitude all over throw j (from 0), beside the verdict. Gives the fields of its cycle, for export. */
export function showCycle(
  sheet: Sheet,
  model: ThrowModel,
  studio: Studio,
  instants: readonly LoadedShaft[],
  j: number,
) {
  const cycles = lazy(() => cyclesOf(new History(model, weightsOf(instants, j)), indices(model.skin.nodes.length)));
  const draw = () => picture(studio, model, cycles().amplitude, scales.amplitude);
  sheet.figure("amplitudes", fill(captions.amplitudes, { number: j + 1 }), draw, "summary");
  return (["amplitude", "mean", "equivalent"] as const).map(
    (name): NodalField => ({ name: `throw.${j + 1}.${name}`, components: 1, at: (node) => [at(cycles()[name], node)] }),
  );
}

function fieldsOf(model: ThrowModel, id: string, weights: Float64Array): NodalField[] {
  const history = new History(model, [weights]);
  const moved = (node: number, axis: number) =>
    weights.reduce(
      (sum, weight, unitCase) =>
        sum + weight * (model.results[(node * model.cases + unitCase) * STRIDE + DISPLACEMENT + axis] as number),
      0,
    );
  return [
    { name: `${id}.vonMises`, components: 1, at: (node) => [history.moveTo(node).vonMises(0)] },
    { name: `${id}.stress`, components: 6, at: (node) => history.moveTo(node).tensor(0) },
    { name: `${id}.displacement`, components: 3, at: (node) => [0, 1, 2].map((axis) => moved(node, axis)) },
  ];
}

/** 5.5.3: the stresses of one throw in the load cases that the formulas choose. Gives their fields, for export. */
export function showLoadCases(sheet: Sheet, analysis: Analysis, studio: Studio, cycle: Cycle, weakest: number) {
  const { input, model } = analysis;
  sheet.section(headings.loadCases);
  const { value: number } =
    given(sheet, "fe.throw", input.fe.throw) ??
    sheet.clause("5.5", "derived").computed("fe.throw", "j", weakest, "", { source: sources.weakestByFormulas });
  const loads = loadCasesOf(cycle, number - 1, input.fe.angles);
  const angles = Float64Array.from(loads, ({ angle }) => angle);
  const weights = weightsOf(loadShaft(analysis, angles), number - 1);
  const nameOf = (index: number) => (!input.fe.angles && loadCaseNames[index]) || index + 1;

  const clause = sheet.unlisted().clause("5.5.3", "derived");
  const rows = loads.map((load, index) => {
    const id = `loadCase.${index + 1}`;
    const history = new History(model, weights.slice(index, index + 1));
    const peakIn = (nodes: readonly number[]) =>
      nodes.reduce((peak, node) => Math.max(peak, history.moveTo(node).vonMises(0)), 0);
    const values = [
      clause.computed(`${id}.angle`, "φ", load.angle, "deg"),
      found(clause, `${id}.frontTorque`, "M_1", load.frontTorque, "N·m"),
      found(clause, `${id}.rearTorque`, "M_2", load.rearTorque, "N·m"),
      found(clause, `${id}.radial`, "Z", load.radial, "N"),
      found(clause, `${id}.tangential`, "T", load.tangential, "N"),
    ];
    const stresses = SPOTS.map((spot) =>
      found(clause, `${id}.${spot}.stress`, "σ_eq", peakIn(model.spots[spot]), "MPa"),
    );
    // What is left of a zero after the sines would be printed as a power of ten.
    const cells = (list: typeof values) => [nameOf(index), ...list.map(({ value }) => Number(value.toFixed(6)))];
    return { loads: cells(values), stresses: cells(stresses) };
  });
  sheet.table("loadCases", fill(captions.loads, { number }), shaftColumns.loadCases, () =>
    rows.map((row) => row.loads),
  );
  const stressColumns = [
    ...shaftColumns.loadCases.slice(0, 1),
    ...SPOTS.map((id) => ({ id, label: PLACES[id], unit: "MPa" })),
  ];
  sheet.table("loadCaseStresses", captions.stresses, stressColumns, () => rows.map((row) => row.stresses));

  if (loads.length > MAX_DRAWN) sheet.remark(fill(remarks.firstDrawn, { count: MAX_DRAWN }));
  weights.slice(0, MAX_DRAWN).forEach((ofCase, index) => {
    const caption = fill(captions.loadCase, { name: nameOf(index), number, angle: at(angles, index) });
    sheet.figure(`loadCase.${index + 1}`, caption, () => {
      const history = new History(model, [ofCase]);
      const values = Float64Array.from(model.skin.nodes, (_, node) => history.moveTo(node).vonMises(0));
      return picture(studio, model, values, scales.vonMises);
    });
  });
  return weights.slice(0, MAX_EXPORTED).flatMap((ofCase, index) => fieldsOf(model, `loadCase.${index + 1}`, ofCase));
}
