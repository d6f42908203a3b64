import { quote } from "../input/letters.ts";
import { fill, type Text, t, type Words } from "../sheet/text.ts";
import { refuseOption, type StudiedField } from "./fields.ts";
import { differenceIn, numberIn, sharingUnit } from "./variation.ts";

/** How one field scatters: `normal:5%`, `lognormal:250:20 MPa`, `uniform:0.5 mm`, `uniform:28:32`. */

export type Distribution = "normal" | "lognormal" | "uniform";

export const DISTRIBUTIONS: Readonly<Record<Distribution, Text>> = {
  normal: t("normal", "нормальное"),
  lognormal: t("log-normal", "логнормальное"),
  uniform: t("uniform", "равномерное"),
};

const BAD_FORM = t(
  "{text} is not a scatter; write normal:5%, lognormal:SD, normal:MEAN:SD, uniform:HALF-WIDTH or uniform:FROM:TO",
  "{text} — не описание разброса; примеры: normal:5%, lognormal:СКО, normal:СРЕДНЕЕ:СКО, uniform:ПОЛУШИРИНА, uniform:ОТ:ДО",
);
const NOT_A_NUMBER = t("is not a number, so it cannot scatter", "это не число, разброс задать нельзя");
const NO_MEAN = t(
  "the case gives it no value to scatter about; add one, or write normal:MEAN:SD or uniform:FROM:TO",
  "в исходных данных нет значения, вокруг которого задан разброс; добавьте его или напишите normal:СРЕДНЕЕ:СКО либо uniform:ОТ:ДО",
);
const NO_SPREAD = t(
  "{text} gives no spread: it must be above zero, and a share of zero is zero",
  "{text} не даёт разброса: он должен быть больше нуля, а доля от нуля равна нулю",
);
const NOT_ASCENDING = t(
  "in {text} the second bound must be above the first",
  "в {text} вторая граница должна быть больше первой",
);
const NOT_POSITIVE = t(
  "a log-normal value needs a mean above zero",
  "у логнормальной величины среднее должно быть больше нуля",
);
const SHARE_OF_SHARE = t(
  "is itself in per cent, so {text} is ambiguous; write the spread as a bare number, in points",
  "величина сама задаётся в процентах, и запись {text} неоднозначна; укажите разброс числом, в процентных пунктах",
);

/** Plain data, in the field's own unit. */
export interface Scatter {
  readonly field: string;
  readonly label: Words;
  readonly unit: string;
  /** Samples of a count are rounded. */
  readonly whole: boolean;
  readonly distribution: Distribution;
  readonly mean: number;
  /** The standard deviation; of a uniform distribution, half its width. */
  readonly spread: number;
}

function distributionOf(name: string): Distribution | undefined {
  const plain = (text: string) => text.toLowerCase().replace(/[-\s]/g, "");
  const ids = Object.keys(DISTRIBUTIONS) as Distribution[];
  return ids.find((id) => id === plain(name) || DISTRIBUTIONS[id].ru === plain(name));
}

/** `nominal` gives the field's value in the case, which is the mean unless the text names another. */
export async function readScatter(
  { field, label, number }: StudiedField,
  text: string,
  nominal: () => Promise<number | undefined>,
): Promise<Scatter> {
  const fail = (message: Words): never => refuseOption("--scatter", field, message);
  const about = (message: Text) => fill(message, { text: quote(text) });
  const { unit, whole } = number ?? fail(NOT_A_NUMBER);
  const [name = "", ...parts] = text.split(":").map((part) => part.trim().replace(/^±\s*/, ""));
  const distribution = distributionOf(name) ?? fail(about(BAD_FORM));
  if (parts.length < 1 || parts.length > 2 || parts.includes("")) fail(about(BAD_FORM));
  const named = { field, label, unit, whole, distribution };

  if (distribution === "uniform" && parts.length === 2) {
    if (unit !== "%" && text.includes("%")) fail(about(BAD_FORM));
    const [from = 0, to = 0] = sharingUnit(parts, text, fail).texts.map((part) => numberIn(part, unit, fail));
    return to > from ? { ...named, mean: (from + to) / 2, spread: (to - from) / 2 } : fail(about(NOT_ASCENDING));
  }

  const isShare = text.trim().endsWith("%");
  if (isShare && unit === "%") fail(about(SHARE_OF_SHARE));
  const texts = isShare ? parts : sharingUnit(parts, text, fail).texts;
  const [typedSpread = "", typedMean] = texts.toReversed();
  const mean = typedMean === undefined ? ((await nominal()) ?? fail(NO_MEAN)) : numberIn(typedMean, unit, fail);
  const spread = isShare ? Math.abs(mean) * numberIn(typedSpread, "", fail) : differenceIn(typedSpread, unit, fail);
  if (distribution === "lognormal" && mean <= 0) fail(NOT_POSITIVE);
  return spread > 0 ? { ...named, mean, spread } : fail(about(NO_SPREAD));
}
