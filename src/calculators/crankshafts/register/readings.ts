import { formatUtilisation } from "../../../sheet/format.ts";
import type { Check } from "../../../sheet/record.ts";
import { passes, verdictOf } from "../../../sheet/result.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { labelOf } from "../../calculator.ts";
import { wording } from "../wording/labels.ts";
import { departures, readings } from "../wording/readings.ts";

export function listDepartures(sheet: Sheet, toTheLetter: boolean): void {
  sheet.section(readings.heading);
  sheet.remark(toTheLetter ? readings.byLetter : readings.byMechanics);
  sheet.table("departures", readings.departures, readings.departureColumns, () => departures);
  if (!toTheLetter) sheet.omit(readings.inShort);
}

const shown = ({ utilisation }: Check) => t(formatUtilisation(utilisation, "en"), formatUtilisation(utilisation, "ru"));

/** Sets each check beside the same one to the letter. The verdict stays that of mechanics. */
export function compareWithLetter(sheet: Sheet, letter: Sheet): void {
  const literal = new Map(letter.record.checks.map((check) => [check.id, check]));
  const pairs = sheet.record.checks.map((own) => ({ own, printed: literal.get(own.id) as Check }));
  const unlisted = sheet.unlisted();
  for (const { printed } of pairs) {
    unlisted
      .clause(printed.citation.clause, "source")
      .computed(`letter.utilisation.${printed.id}`, "", printed.utilisation, "");
  }
  const failed = pairs
    .filter(({ own, printed }) => passes(own) && !passes(printed))
    .sort((one, other) => (one.own.id < other.own.id ? -1 : 1));
  unlisted.clause("", "source").finding("letter.failedChecks", failed.map(({ own }) => own.id).join(", "));

  const nameOf = ({ key, id }: Check) => labelOf(wording, key, true) ?? id;
  sheet.table("readings", readings.utilisations, readings.utilisationColumns, () =>
    pairs.map(({ own, printed }) => [own.context[0], nameOf(own), own.utilisation, printed.utilisation]),
  );
  const verdict = verdictOf(letter.record) === "pass" ? "pass" : "fail";
  sheet.highlight(sheet.clause("", "source").finding("letter.verdict", verdict, readings[verdict]));
  if (failed.length === 0) return;
  const checks = failed.map(({ own, printed }) =>
    fill(readings.failedCheck, { id: own.id, name: nameOf(own), own: shown(own), printed: shown(printed) }),
  );
  // It qualifies the verdict, so it stands before the other warnings.
  sheet.record.warnings.unshift({ code: "letter-fails", text: fill(readings.letterFails, { checks }) });
}
