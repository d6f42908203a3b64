import type { Thread } from "../../../catalog/threads.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import { Sheet } from "../../../sheet/sheet.ts";
import { boltTable } from "../steps.ts";
import { anchorCompliance, type Clamped, clampTo, describeSprings, type Springs } from "./compliance.ts";
import { type Demand, demandedStress, requiredPreload } from "./demand.ts";
import { equivalentLoads } from "./dynamics.ts";
import { type Estimate, estimateSize } from "./estimate.ts";
import { checkFatigue } from "./fatigue.ts";
import { plotJointDiagram } from "./figures/plots.ts";
import { checkFitted } from "./fitted.ts";
import { describeJoint, type Joint } from "./joint.ts";
import { type BoltLoads, type Loads, resolveLoads, shareLoads } from "./loads.ts";
import type { Layout } from "./pattern.ts";
import { isDynamic, type JointInput } from "./schema/fields.ts";
import { boltStresses, checkStatic } from "./strength.ts";
import { givenPreload, leastPreload, type Preload, settle, type Tightened, tighten } from "./tightening.ts";
import { captions, columns, headings, remarks, sources } from "./wording/messages.ts";
import { refusals } from "./wording/refusals.ts";

export interface Checked {
  readonly joint: Joint;
  readonly shared: BoltLoads;
  readonly estimate: Estimate;
  /** Absent for fitted bolts that need no preload. */
  readonly tightened?: Tightened;
  readonly loadFactor?: Quantity;
}

/** How the joint answers its loads at one preload. */
interface Response {
  readonly clamped?: Clamped;
  readonly loadFactor: Quantity;
  readonly shared: BoltLoads;
  readonly demand: Demand;
}

type Share = (sheet: Sheet, clamped?: Clamped) => BoltLoads;

/** A slow load is shared among the bolts once; a dynamic one depends on how stiff the preload makes the joint. */
function sharing(sheet: Sheet, joint: Joint, loads: Loads, anchor: Quantity | undefined): Share {
  const listed = (on: Sheet, shared: BoltLoads) => {
    if (on === sheet) listBolts(sheet, joint, shared);
    return shared;
  };
  if (isDynamic(joint.input)) {
    return (on, clamped) => {
      const equivalent = equivalentLoads(on, joint, loads, clamped);
      on.section(headings.boltLoads);
      return listed(on, shareLoads(on, joint, equivalent));
    };
  }
  const shared = listed(sheet, shareLoads(sheet, joint, loads, anchor));
  return () => shared;
}

function listBolts(sheet: Sheet, { pattern: { layout } }: Joint, { axial, shear }: BoltLoads): void {
  const clause = sheet.unlisted().clause("2.3.2", "example");
  axial.forEach((load, at) => {
    clause.computed(`bolt.${at + 1}.axialLoad`, "F", load, "N");
    clause.computed(`bolt.${at + 1}.shearLoad`, "Q", shear[at] as number, "N");
  });
  const scale = Math.max(...axial.map(Math.abs), ...shear);
  const tidy = (load = 0) => (Math.abs(load) < 1e-12 * scale ? 0 : load);
  boltTable(sheet, captions.bolts, columns.bolts, {
    count: axial.length,
    row: (at) => [at + 1, ...(layout.points[at] ?? []), tidy(axial[at]), tidy(shear[at])],
    load: (at) => Math.hypot(axial[at] ?? 0, shear[at] ?? 0),
  });
}

function respond(sheet: Sheet, joint: Joint, share: Share, springs: Springs, force: Quantity): Response {
  const clamped = clampTo(sheet, joint, springs, force);
  const shared = share(sheet, clamped);
  return {
    clamped,
    loadFactor: clamped.loadFactor,
    shared,
    demand: requiredPreload(sheet, joint, shared, clamped.loadFactor),
  };
}

/** Rigid models. The preload is iterated on drafts, and the sheet gets the final state; none if no preload is needed. */
function respondAtPreload(sheet: Sheet, joint: Joint, share: Share, given: Preload | undefined): Response | undefined {
  const {
    input: {
      tightening: { trialStress },
    },
    bolt: { A1 },
    material,
  } = joint;
  const forceAt = (on: Sheet, stress: number) =>
    on.clause("2.3.7", "example").computed("contact.force", "F", stress * A1.value, "N", { source: sources.settled });
  let stress = 0;
  if (!given) {
    const springs = describeSprings(new Sheet(), joint);
    const demanded = (trial: number) => {
      const draft = new Sheet();
      return demandedStress(respond(draft, joint, share, springs, forceAt(draft, trial)).demand);
    };
    stress = trialStress ? demanded(trialStress.value) : settle(demanded, 0.4 * material.yieldStrength.value);
    if (stress === 0) return undefined;
  }
  const springs = describeSprings(sheet, joint);
  const force = trialStress
    ? sheet.clause("2.3.7", "example").step("contact.force", "F", "N")`${trialStress} * ${A1}`
    : (given?.force ?? forceAt(sheet, stress));
  return respond(sheet, joint, share, springs, force);
}

/** Fitted bolts that are only sheared. */
function checkUntightened(sheet: Sheet, joint: Joint, share: Share): Checked {
  const shared = joint.input.bolts.fit === "fitted" ? share(sheet) : undefined;
  if (!shared?.Q) return refuse("tightening.preload", refusals.noPreloadNeeded);
  const sheared = checkFitted(sheet, joint, shared);
  sheet.remark(remarks.untightened);
  return { joint, shared, estimate: estimateSize(sheet, joint, undefined, undefined, sheared) };
}

/** The whole calculation for one thread, in the order of the source. */
export function checkJoint(sheet: Sheet, input: JointInput, layout: Layout, thread: Thread): Checked {
  const joint = describeJoint(sheet, input, layout, thread);
  sheet.section(isDynamic(input) ? headings.appliedLoads : headings.boltLoads);
  const loads = resolveLoads(sheet, joint);
  const anchor = input.model === "compliant-base" ? anchorCompliance(sheet, joint) : undefined;
  const share = sharing(sheet, joint, loads, anchor?.bolt);
  const given = givenPreload(sheet, joint);
  const response: Response | undefined = anchor
    ? {
        loadFactor: anchor.loadFactor,
        shared: share(sheet),
        demand: requiredPreload(sheet, joint, share(sheet), anchor.loadFactor),
      }
    : respondAtPreload(sheet, joint, share, given);
  if (!response) return checkUntightened(sheet, joint, share);

  const { clamped, loadFactor, shared, demand } = response;
  const tightened = tighten(sheet, joint, given ?? leastPreload(sheet, joint, demand), demand, shared, loadFactor);
  const sheared = checkFitted(sheet, joint, shared);
  const stressed = boltStresses(sheet, joint, shared, loadFactor, tightened, sheared);
  if (clamped) {
    const preload = tightened.highStress.value * joint.bolt.A1.value;
    sheet.figure("diagram", captions.diagram, () => plotJointDiagram(clamped, preload, shared.Fl?.value ?? 0));
  }
  checkStatic(sheet, joint, stressed);
  checkFatigue(sheet, joint, stressed);
  return {
    joint,
    shared,
    tightened,
    loadFactor,
    estimate: estimateSize(sheet, joint, shared.Fl, demand.gripForce, sheared),
  };
}
