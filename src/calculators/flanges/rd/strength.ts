import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { type Judge, judgeNow } from "../comparison.ts";
import type { Condition } from "../conditions.ts";
import { type Loading, loadIncrement, operatingLoad, warnOfFlexibleCover } from "../loads.ts";
import type { Stiffness } from "../stiffness.ts";
import { headings, warnings } from "../wording/messages.ts";
import { boltsInOperation, checkClamps } from "./bolt-strength.ts";
import {
  HUB,
  SHELL,
  type Surfaces,
  sectionAtAssembly,
  sectionInOperation,
  turnAtAssembly,
  turnInOperation,
} from "./flange-strength.ts";
import { checkRigidity, ringAtAssembly, ringInOperation } from "./ring-and-rigidity.ts";
import type { RdFlange, RdJoint } from "./rules.ts";

/** One pass through sections 6 to 11 at one tightening load. */
export interface Run {
  readonly P: Quantity;
  readonly loadings: readonly Loading[];
  boltAllowable(sheet: Sheet, condition: Condition): Quantity;
  /** Takes the checks that Amendment 1 relaxes under a thermal load: bolts in operation, hub and ring. */
  readonly judge: Judge;
  /** The run without the thermal load needs only those. */
  readonly relaxedOnly: boolean;
}

export interface Stresses {
  readonly hub: Surfaces | undefined;
  readonly shell: Surfaces | undefined;
}

/** What fatigue is found from: a flange's stresses at assembly, and their increments in each regime. */
export interface FlangeStresses {
  readonly flange: RdFlange;
  readonly assembly: Stresses;
  readonly increments: (Stresses & { readonly condition: Condition })[];
}

/** ГОСТ 34233.4 limits a loose ring's rotation; the RD does not. */
const RING_ROTATION_LIMIT = 0.02;

/** `assembled` is the sheet of the assembly that goes with the run: the test has its own. */
export function checkStrength(
  outer: Sheet,
  assembled: Sheet,
  joint: RdJoint,
  stiffness: Stiffness,
  run: Run,
): FlangeStresses[] {
  const { P, loadings, judge, relaxedOnly } = run;
  const isTest = loadings.some(({ forces }) => forces.condition.isTest);
  const flanges = relaxedOnly
    ? joint.flanges.filter(({ shape }) => shape.input.hubLength ?? shape.input.ring)
    : joint.flanges;
  const nameFlange = ({ name }: RdFlange) => joint.input.mate && !relaxedOnly && outer.subsection(headings[name]);

  const states = flanges.map((flange) => {
    nameFlange(flange);
    const sheet = flange.on(assembled);
    const { body, ring } = joint.cold.flanges[flange.name];
    const turn = turnAtAssembly(sheet, flange, P);
    const assembly = {
      hub: flange.shape.input.hubLength && sectionAtAssembly(sheet, flange, HUB, turn, body, isTest, judge),
      shell: relaxedOnly ? undefined : sectionAtAssembly(sheet, flange, SHELL, turn, body, isTest, judgeNow),
    };
    ringAtAssembly(sheet, flange, P, ring, isTest, judge);
    return { flange, turn, assembly, increments: [] as FlangeStresses["increments"] };
  });

  const operatingLoads = loadings.map((loading) => {
    const { forces } = loading;
    const { condition } = forces;
    const regime = condition.on(outer);
    if (!relaxedOnly) regime.section(condition.named(isTest ? headings.underPressure : headings.operation));
    const dP = loadIncrement(regime, joint, stiffness, loading);
    const load = operatingLoad(regime, joint, P, dP);
    if (!relaxedOnly) warnOfFlexibleCover(regime, joint, stiffness, loading, P);
    judge(boltsInOperation(regime, joint, load, run.boltAllowable(regime, condition)));

    for (const { flange, turn, assembly, increments } of states) {
      nameFlange(flange);
      const sheet = flange.on(regime);
      const added = turnInOperation(sheet, flange, dP, forces);
      increments.push({
        condition,
        hub: assembly.hub && sectionInOperation(sheet, flange, HUB, assembly.hub, added, forces, judge),
        shell: assembly.shell && sectionInOperation(sheet, flange, SHELL, assembly.shell, added, forces, judgeNow),
      });
      const rotation = ringInOperation(sheet, flange, P, dP, joint.cold.flanges[flange.name].ring, condition, judge);
      if (relaxedOnly) continue;
      if (rotation && !isTest && Math.abs(rotation.value) > RING_ROTATION_LIMIT) {
        sheet.warn("ring-rotation", fill(warnings.ringRotation, { rotation, limit: RING_ROTATION_LIMIT }));
      }
      checkRigidity(sheet, flange, turn.theta, added.dTheta, isTest);
    }
    return load;
  });
  if (!relaxedOnly) checkClamps(assembled, joint, [P, ...operatingLoads]);
  return states;
}
