import type { Host } from "../../../input/host.ts";
import { t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { History, warnOfReading } from "../counting/history.ts";
import { givenOptions, talliesFor } from "../counting/plan.ts";
import type { LoadRecord } from "../counting/record.ts";
import { Tally } from "../counting/tally.ts";
import { Envelope } from "../envelope.ts";
import { drawRecord, exportCycles, showCycles, showSpectrum } from "./figures.ts";
import { type CountOptions, fields } from "./schema.ts";
import { reportCycles, reportRecord, reportSpectrum } from "./values.ts";
import { wording } from "./wording.ts";

async function countRecord(record: LoadRecord, input: CountOptions, host: Host) {
  // Made first so that faulty options are refused before a long file is read.
  let tally = new Tally(givenOptions(input, record.field));
  const envelope = new Envelope();
  const history = await History.read(record, input, host, (samples) => envelope.push(samples));
  for (tally of talliesFor(input, history.survey, record.field)) await history.feed(tally);
  return { input, survey: history.survey, tally, history, envelope };
}

export default defineCalculator({
  title: t("Cycle count of a load record", "Схематизация процесса нагружения"),
  summary: t(
    "Reduces a measured load history to cycles, matrices and a spectrum.",
    "Циклы, корреляционные таблицы и спектр по записи процесса нагружения.",
  ),
  fields,
  example: {
    record: [0, 40, 38, 90, -60, -55, -70, 30, 10, 70, -20, 120, -100, 50, 48, 50, -10, 20],
    sampleRate: "10 Hz",
    gate: "5 MPa",
    classes: { count: 12 },
    slope: 5,
  },
  wording,
  async run(sheet, input, host) {
    const whole = input.record && (await countRecord(input.record, input, host));
    const count = whole ?? (await (await import("./parts.ts")).mergeParts(sheet, input.parts ?? [], input, host));
    if (input.record) warnOfReading(sheet, input.record);
    reportRecord(sheet, count);
    if (whole) drawRecord(sheet, count, whole.envelope);
    reportCycles(sheet, count);
    showCycles(sheet, count);
    if (whole) exportCycles(sheet, count, whole.history);
    reportSpectrum(sheet, count);
    showSpectrum(sheet, count);
  },
});
