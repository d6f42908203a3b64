import { type Text, t } from "../../../sheet/text.ts";
import type { TOLERANCES } from "./table.ts";

interface Characteristic {
  readonly name: Text;
  /** Its part of the table. Position has none. */
  readonly group?: keyof typeof TOLERANCES;
}

export const CHARACTERISTICS = {
  straightness: { name: t("straightness", "прямолинейность"), group: "flatness" },
  flatness: { name: t("flatness", "плоскостность"), group: "flatness" },
  roundness: { name: t("roundness", "круглость"), group: "cylindricity" },
  cylindricity: { name: t("cylindricity", "цилиндричность"), group: "cylindricity" },
  "longitudinal-profile": { name: t("longitudinal profile", "профиль продольного сечения"), group: "cylindricity" },
  parallelism: { name: t("parallelism", "параллельность"), group: "orientation" },
  perpendicularity: { name: t("perpendicularity", "перпендикулярность"), group: "orientation" },
  angularity: { name: t("angularity", "наклон"), group: "orientation" },
  "axial-runout": { name: t("axial run-out", "торцовое биение"), group: "orientation" },
  "total-axial-runout": { name: t("total axial run-out", "полное торцовое биение"), group: "orientation" },
  "radial-runout": { name: t("radial run-out", "радиальное биение"), group: "runout" },
  "total-radial-runout": { name: t("total radial run-out", "полное радиальное биение"), group: "runout" },
  coaxiality: { name: t("coaxiality", "соосность"), group: "runout" },
  symmetry: { name: t("symmetry", "симметричность"), group: "runout" },
  "axis-intersection": { name: t("intersection of axes", "пересечение осей"), group: "runout" },
  position: { name: t("position", "позиционный допуск") },
} satisfies Record<string, Characteristic>;

export type CharacteristicId = keyof typeof CHARACTERISTICS;

export const groupOf = (id: CharacteristicId) => (CHARACTERISTICS[id] as Characteristic).group;

/** Their tolerance is a diameter about the true axis. */
export const DIAMETRAL: readonly CharacteristicId[] = ["position", "coaxiality", "symmetry", "axis-intersection"];
export const MAY_DEPEND_ON_SIZE: readonly CharacteristicId[] = [
  ...DIAMETRAL,
  "straightness",
  "parallelism",
  "perpendicularity",
  "angularity",
];

/** The kinds of measured data that suit a characteristic. */
export function suitableData(id: CharacteristicId): string[] {
  const group = groupOf(id);
  const kinds = {
    deviation: true,
    points: group === "flatness",
    readings: id === "roundness" || group === "orientation" || id.endsWith("runout"),
    diameters: group === "cylindricity",
    offset: DIAMETRAL.includes(id) || id === "parallelism",
  };
  return Object.entries(kinds).flatMap(([kind, suits]) => (suits ? [kind] : []));
}
