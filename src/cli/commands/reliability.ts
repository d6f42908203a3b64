import { reportOnReliability } from "../../node/studies/reports.ts";
import { t } from "../../sheet/text.ts";
import { reliability } from "../../studies/reliability.ts";
import { withCase } from "../cases.ts";
import { defineCommand } from "../command.ts";
import { asTerminal, deliver, OUTPUT_OPTIONS } from "../outputs.ts";
import { CASE_OPERAND, checkOutputs, NOTE_OPTIONS, RUN_OPTIONS, readPairs, runStudy } from "../studying.ts";

export default defineCommand({
  operands: CASE_OPERAND,
  options: {
    scatter: {
      value: t("FIELD=SCATTER", "ПОЛЕ=РАЗБРОС"),
      repeats: true,
      help: t(
        "normal:SD, lognormal:SD, uniform:HALF-WIDTH (each may be in %), normal:MEAN:SD or uniform:FROM:TO; may be repeated",
        "normal:СКО, lognormal:СКО, uniform:ПОЛУШИРИНА (можно в %), normal:СРЕДНЕЕ:СКО или uniform:ОТ:ДО; можно несколько раз",
      ),
    },
    samples: { value: "N", help: t("how many; 10000 by default", "число реализаций; по умолчанию 10000") },
    seed: { value: "N", help: t("of the random numbers; 1 by default", "начальное число генератора; по умолчанию 1") },
    ...NOTE_OPTIONS,
    table: { ...OUTPUT_OPTIONS.table, value: ["checks", "influence"] },
    ...RUN_OPTIONS,
  },
  examples: [
    "zapas reliability joint.yaml --scatter pressure=normal:5% --scatter 'flange.thickness=uniform:0.5 mm' -o note.pdf",
  ],
  async run([source = ""], options) {
    const { lang, samples, seed } = options;
    const settings = { scatter: readPairs(options.scatter, "--scatter", "pressure=normal:5%"), samples, seed };
    const filesRead = new Set<string>();
    const { outcome, stopped } = await runStudy(options, (optionsFor) =>
      withCase(source, options.set, filesRead, (typed, host) => {
        checkOutputs(options, filesRead);
        return reliability(typed, settings, optionsFor(host));
      }),
    );
    const terminal = asTerminal(await reportOnReliability(outcome, { lang, detail: "summary" }));
    const status = await deliver({ ...(await reportOnReliability(outcome, options)), terminal }, options, filesRead);
    return stopped ?? status;
  },
});
