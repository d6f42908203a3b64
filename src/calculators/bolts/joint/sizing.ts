import { HEX_SIZES } from "../../../catalog/fasteners.ts";
import { type Thread, type ThreadSize, threadName, threadSize } from "../../../catalog/threads.ts";
import type { Cell } from "../../../sheet/record.ts";
import { Objections, Refusal, refuse } from "../../../sheet/refusal.ts";
import { governingCheck } from "../../../sheet/result.ts";
import { Sheet } from "../../../sheet/sheet.ts";
import { fill, type Words } from "../../../sheet/text.ts";
import { labelOf } from "../../calculator.ts";
import { checkJoint } from "./check-joint.ts";
import { threadText } from "./fastener.ts";
import type { Layout } from "./pattern.ts";
import type { JointInput } from "./schema/fields.ts";
import { wording } from "./wording/labels.ts";
import { captions, columns, headings, outcomes, warnings } from "./wording/messages.ts";
import { refusals } from "./wording/refusals.ts";

function candidates({ sizing, bolts }: JointInput): Thread[] {
  return HEX_SIZES.flatMap(({ diameter, finePitch, fittedShank }) => {
    const { choice, coarsePitch = 0 } = threadSize(diameter) as ThreadSize;
    const isAllowed =
      diameter >= sizing.smallestDiameter.value &&
      (choice === 1 || sizing.secondChoice) &&
      (bolts.fit !== "fitted" || fittedShank);
    return isAllowed ? [{ diameter, pitch: (sizing.pitch === "fine" && finePitch) || coarsePitch }] : [];
  });
}

function tryThread(input: JointInput, layout: Layout, thread: Thread) {
  const draft = new Sheet();
  const {
    joint: { bolt },
    estimate,
  } = checkJoint(draft, input, layout, thread);
  const thin =
    bolt.d1.value < estimate.minorDiameter
      ? fill(outcomes.thinThread, { has: bolt.d1, needs: estimate.minorDiameter })
      : bolt.ds.value < estimate.shankDiameter
        ? fill(outcomes.thinShank, { has: bolt.ds, needs: estimate.shankDiameter })
        : undefined;
  const top = governingCheck(draft.record);
  const failure =
    top && top.utilisation > 1 ? fill(outcomes.fails, { check: labelOf(wording, top.key, true) ?? top.id }) : undefined;
  return { thin, failure, utilisation: draft.topUtilisation };
}

/** 2.2: from the first thread that the estimate allows, a larger one is taken until every check passes. */
export function chooseThread(sheet: Sheet, input: JointInput, layout: Layout): Thread {
  const rows: Cell[][] = [];
  const tried = (thread: Thread, outcome: Words, utilisation?: number) =>
    rows.push([threadText(thread), utilisation, outcome]);
  let first: Thread | undefined;
  let chosen: Thread | undefined;
  for (const thread of candidates(input)) {
    const objections = new Objections();
    const trial = objections.attempt(() => tryThread(input, layout, thread));
    if (!trial) {
      const sized = objections.list.map(({ field, text }) => ({
        field,
        text: rows.length > 0 ? fill(refusals.atSize, { text, thread: threadText(thread) }) : text,
      }));
      if (!first) throw new Refusal(sized);
      tried(thread, fill(outcomes.refused, { reason: objections.list.map(({ text }) => text) }));
      break;
    }
    tried(thread, trial.thin ?? trial.failure ?? outcomes.passes, trial.utilisation);
    if (trial.thin) continue;
    first ??= thread;
    if (trial.failure) continue;
    chosen = thread;
    break;
  }
  if (!first) return refuse("bolts.thread", refusals.noSizeLargeEnough);
  if (!chosen) sheet.warn("no-size-passes", fill(warnings.noSizePasses, { thread: threadText(first) }));
  sheet.section(headings.search);
  sheet.table("threads", captions.threads, columns.threads, () => rows);
  sheet.clause("2.3.5", "example").finding("sizing.firstThread", threadName(first), threadText(first));
  return chosen ?? first;
}
