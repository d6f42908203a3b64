import { writeAtomically } from "../../node/output-file.ts";
import { formatOf } from "../../node/report.ts";
import { type RowOutput, reportOnSweep, streamSweep, takesRows } from "../../node/studies/sweep-outputs.ts";
import { fill, t } from "../../sheet/text.ts";
import { prepareSweep } from "../../studies/sweep.ts";
import { withCase } from "../cases.ts";
import { defineCommand, EXIT } from "../command.ts";
import { complain, print, tell, WRITTEN } from "../console.ts";
import { asTerminal, deliver } from "../outputs.ts";
import { CASE_OPERAND, checkOutputs, NOTE_OPTIONS, RUN_OPTIONS, readVary, runStudy, VARY_OPTION } from "../studying.ts";

const INTERRUPTED = t(
  "Interrupted: the first {done} rows of {count} are kept.",
  "Прервано: сохранены первые строки, {done} из {count}.",
);
const TERMINAL_ROWS = 60;

export default defineCommand({
  operands: CASE_OPERAND,
  options: {
    ...VARY_OPTION,
    show: {
      value: "ID,…",
      repeats: true,
      help: t("values to add to each row, by their ids", "величины, которые добавить в каждую строку"),
    },
    ...NOTE_OPTIONS,
    ...RUN_OPTIONS,
  },
  examples: [
    "zapas sweep joint.yaml --vary flange.thickness=20:60:2 --vary bolts.count=16,20,24 -o out.csv -o map.pdf",
    "zapas sweep joint.yaml --vary 'pressure=2:10:0.5 bar' --show bolts.assemblyLoad",
  ],
  async run([source = ""], given) {
    const { lang, format = "text" } = given;
    const options = { ...given, table: undefined };
    const show = given.show.flatMap((ids) => ids.split(",").map((id) => id.trim()));
    const settings = { vary: readVary(given.vary), show };
    const filesRead = new Set<string>();
    const paths = [...new Set(given.output)];
    const notes = paths.filter((path) => !takesRows(formatOf(path)));
    const written: string[] = [];
    const outputs = paths.flatMap((path): RowOutput[] => {
      const format = formatOf(path);
      const write: RowOutput["write"] = async (rows) =>
        void written.push(await writeAtomically(path, rows, filesRead).then(() => path));
      return takesRows(format) ? [{ format, write }] : [];
    });
    if (takesRows(format)) outputs.push({ format, write: print });

    const { outcome, stopped } = await runStudy(
      given,
      async (optionsFor) => {
        const sweep = await withCase(source, given.set, filesRead, (typed, host) =>
          prepareSweep(typed, settings, optionsFor(host)),
        );
        checkOutputs(options, filesRead);
        return { sweep, errors: await streamSweep(sweep, outputs, lang, notes.length > 0) };
      },
      takesRows(format),
    ).finally(() => {
      for (const path of written) tell(fill(WRITTEN, { path }), lang);
    });
    const { sweep, errors } = outcome;
    const statuses = errors.map((error) => complain(error, lang));
    if (errors.length > 0 && errors.length === outputs.length && notes.length === 0) return Math.max(...statuses);

    // With its rows in a file, the terminal needs only the outcome.
    const brief = reportOnSweep(sweep, { lang, detail: "summary" }, paths.length > 0 ? 0 : TERMINAL_ROWS);
    const report = { ...reportOnSweep(sweep, options), terminal: takesRows(format) ? () => "" : asTerminal(brief) };
    const printing = takesRows(format) ? ({ format: "text", detail: "summary" } as const) : {};
    statuses.push(await deliver(report, { ...options, ...printing, output: notes }, filesRead));
    if (stopped) tell(fill(INTERRUPTED, { done: sweep.tally.done, count: sweep.count }), lang);
    return stopped ?? Math.max(EXIT.pass, ...statuses);
  },
});
