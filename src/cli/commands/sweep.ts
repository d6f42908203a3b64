import { type Content, writeAtomically } from "../../node/output-file.ts";
import { formatOf } from "../../node/report.ts";
import { type RowOutput, reportOnSweep, streamSweep, takesRows } from "../../node/studies/sweep-outputs.ts";
import { fill, t } from "../../sheet/text.ts";
import { prepareSweep, type Sweep } from "../../studies/sweep.ts";
import { withCase } from "../cases.ts";
import { defineCommand, EXIT } from "../command.ts";
import { complain, print, tell, WRITTEN } from "../console.ts";
import { asTerminal, deliver } from "../outputs.ts";
import { CASE_OPERAND, checkOutputs, NOTE_OPTIONS, RUN_OPTIONS, readVary, runStudy, VARY_OPTION } from "../studying.ts";

const PARTLY_WRITTEN = t(
  "Stopped early: {path} holds the first {done} rows of {count}.",
  "Прервано: в файле {path} только первые строки, {done} из {count}.",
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
    const printsRows = takesRows(format);

    const written: string[] = [];
    const outputs = paths.flatMap((path): RowOutput[] => {
      const format = formatOf(path);
      const write = (rows: Content) => writeAtomically(path, rows, filesRead).then(() => void written.push(path));
      return takesRows(format) ? [{ format, write }] : [];
    });
    if (printsRows) outputs.push({ format, write: print });

    let started: Sweep | undefined;
    const running = runStudy({ ...given, printsRows }, async (optionsFor) => {
      const sweep = await withCase(source, given.set, filesRead, (typed, host) =>
        prepareSweep(typed, settings, optionsFor(host)),
      );
      checkOutputs(options, filesRead);
      started = sweep;
      return { sweep, errors: await streamSweep(sweep, outputs, lang, notes.length > 0) };
    });
    const { outcome, stopped } = await running.finally(() => {
      const { count = 0, tally: { done } = { done: 0 } } = started ?? {};
      for (const path of written) tell(fill(done < count ? PARTLY_WRITTEN : WRITTEN, { path, done, count }), lang);
    });
    const { sweep, errors } = outcome;
    const status = Math.max(EXIT.pass, ...errors.map((error) => complain(error, lang)));
    if (errors.length > 0 && errors.length === outputs.length && notes.length === 0) return status;

    // With its rows in a file, the terminal needs only the outcome.
    const brief = reportOnSweep(sweep, { lang, detail: "summary" }, paths.length > 0 ? 0 : TERMINAL_ROWS);
    const report = { ...reportOnSweep(sweep, options), terminal: printsRows ? () => "" : asTerminal(brief) };
    const printing = printsRows ? ({ format: "text", detail: "summary" } as const) : {};
    const delivered = await deliver(report, { ...options, ...printing, output: notes }, filesRead);
    return stopped ?? Math.max(status, delivered);
  },
});
