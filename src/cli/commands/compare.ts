import { type Calculation, calculate } from "../../calculators/calculate.ts";
import type { Host } from "../../input/host.ts";
import { reportOnComparison } from "../../node/studies/reports.ts";
import { Refusal, refuse } from "../../sheet/refusal.ts";
import { t } from "../../sheet/text.ts";
import { compare } from "../../studies/compare.ts";
import { placedIn } from "../../studies/fields.ts";
import { applySettings, SET_OPTION, withCase } from "../cases.ts";
import { defineCommand } from "../command.ts";
import { asTerminal, deliver, printFaults, refuseBadOutputs } from "../outputs.ts";
import { withProgress } from "../progress.ts";
import { NOTE_OPTIONS, readPairs } from "../studying.ts";

const NO_SECOND = t(
  "name a second case, or change a field of the first: --with standard=gost-34233.4",
  "укажите второй файл или измените поле первого: --with standard=gost-34233.4",
);
const ONCE_CHANGED = t(
  "the faults above are those of the changed case; another --with can mend them",
  "ошибки выше относятся к изменённому расчёту; их можно исправить ещё одним --with",
);

type Changes = readonly (readonly [string, string])[];

async function calculateChanged(typed: unknown, host: Host, changes: Changes): Promise<Calculation> {
  try {
    return await calculate(await applySettings(typed, changes), host);
  } catch (error) {
    const placed = placedIn(
      "--with",
      changes.map(([field]) => ({ field })),
      error,
    );
    if (!(placed instanceof Refusal) || changes.length === 0 || placed.objections.every(({ file }) => file))
      throw placed;
    throw new Refusal([...placed.objections, { file: "--with", field: "", text: ONCE_CHANGED }]);
  }
}

export default defineCommand({
  operands: { usage: t("CASE [CASE]", "ФАЙЛ [ФАЙЛ]"), min: 1, max: 2 },
  options: {
    with: {
      ...SET_OPTION.set,
      help: t(
        "change a field in the second case only; may be repeated",
        "изменить поле только во втором расчёте; можно несколько раз",
      ),
    },
    set: {
      ...SET_OPTION.set,
      help: t("change a field in both; may be repeated", "изменить поле в обоих; можно несколько раз"),
    },
    ...NOTE_OPTIONS,
  },
  examples: [
    "zapas compare joint.yaml joint-rev2.yaml -o changes.pdf",
    "zapas compare joint.yaml --with standard=gost-34233.4",
  ],
  async run([first = "", second], given) {
    const { lang, set } = given;
    const options = { ...given, table: undefined };
    const changes = readPairs(given.with, "--with", "standard=gost-34233.4");
    if (second === undefined && changes.length === 0) refuse("", NO_SECOND);
    refuseBadOutputs(options);
    const filesRead = new Set<string>();
    const comparison = await withProgress(lang, async (progress) => {
      const a = (typed: unknown, host: Host) => calculate(typed, { ...host, progress });
      const b = (typed: unknown, host: Host) => calculateChanged(typed, { ...host, progress }, changes);
      if (second !== undefined)
        return compare(await withCase(first, set, filesRead, a), await withCase(second, set, filesRead, b));
      return withCase(first, set, filesRead, async (typed, host) =>
        compare(await a(typed, host), await b(typed, host)),
      );
    }).catch(async (error) => {
      await printFaults(error, options);
      throw error;
    });
    const names = [first, [second ?? first, ...given.with].join(", ")] as const;
    const terminal = asTerminal(await reportOnComparison(comparison, names, { lang, detail: "summary" }));
    return deliver({ ...(await reportOnComparison(comparison, names, options)), terminal }, options, filesRead);
  },
});
