import { pitchesOf, threadSize } from "../../../catalog/threads.ts";
import { quote } from "../../../input/letters.ts";
import { refuse } from "../../../sheet/refusal.ts";
import { fill, type Parameter, type Text } from "../../../sheet/text.ts";
import { NUMBER, normalise } from "../common.ts";
import { REFUSALS } from "./messages.ts";
import { METRIC_BY_PITCH, TRAPEZOIDAL_BY_PITCH } from "./tables.ts";

export type Part = "external" | "internal";
export type Profile = "metric" | "trapezoidal";

export interface ThreadClass {
  readonly name: string;
  readonly letter: string;
  readonly grade: number;
  /** Where the class states it. */
  readonly crestGrade: number | undefined;
}

export type Classes = Partial<Record<Part, ThreadClass>>;

interface Suffixes {
  classes?: Classes;
  rounded?: true;
  group?: "S" | "N" | "L";
  length?: number;
}

export interface Designation extends Readonly<Suffixes> {
  readonly profile: Profile;
  readonly diameter: number;
  readonly pitch: number;
  readonly isPitchStated: boolean;
  readonly starts: number;
  readonly isLeft: boolean;
}

const HEAD = new RegExp(
  String.raw`^(M|[Tt][rRp])${NUMBER}(?:x${NUMBER}(?:\(P${NUMBER}\))?|xPh${NUMBER}P${NUMBER})?(?:-(.+))?$`,
);
const CLASS = /^([1-9]\d?)([A-Za-z])(?:([1-9]\d?)\2)?$/;
/** Sorting groups, or a letter of the interference and transition fits. */
const TIGHT_CLASS = /\(\d\)|\d(?:j[hk]?|[kmnprCD])/;
const LETTERS = { metric: "cdefghEFGH", trapezoidal: "ceghH" };
const DIAMETERS = { metric: [1, 600], trapezoidal: [8, 180] } as const;
const MAX_STARTS = 50;

function reject(message: Text, parameters: Record<string, Parameter>): never {
  return refuse("designation", fill(message, parameters));
}

function readClass(text: string, profile: Profile): [Part, ThreadClass] {
  const [, grade, letter, crest] = CLASS.exec(text) ?? [];
  if (!letter || !LETTERS[profile].includes(letter) || (crest && profile === "trapezoidal")) {
    const isTight = profile === "metric" && TIGHT_CLASS.test(text);
    return reject(isTight ? REFUSALS.tightClass : REFUSALS.notAClass[profile], { text: quote(text) });
  }
  if (Number(grade) < 3 || Number(grade) > 10) reject(REFUSALS.noSuchGrade, { text: quote(text) });
  const found = { name: text, letter, grade: Number(grade), crestGrade: crest ? Number(crest) : undefined };
  return [letter === letter.toLowerCase() ? "external" : "internal", found];
}

export function readClasses(text: string, profile: Profile): Classes {
  const classes = text.split("/").map((piece) => readClass(piece, profile));
  const order = classes.map(([part]) => part).join();
  if (classes.length > 1 && order !== "internal,external") reject(REFUSALS.wrongOrder, { text: quote(text) });
  return Object.fromEntries(classes);
}

function readSuffix(text: string, profile: Profile): Suffixes {
  if (text === "R") return { rounded: true };
  if (text === "S" || text === "N" || text === "L") return { group: text };
  if (new RegExp(`^${NUMBER}$`).test(text) && Number(text) > 0) return { length: Number(text) };
  return { classes: readClasses(text, profile) };
}

function pitchOf(profile: Profile, diameter: number, stated: number | undefined): number {
  const size = profile === "metric" ? threadSize(diameter) : undefined;
  const pitch = stated ?? size?.coarsePitch;
  if (pitch === undefined) {
    return reject(size ? REFUSALS.onlyFinePitches : REFUSALS.noPitch, { diameter, pitches: size?.finePitches ?? [] });
  }
  const tabulated = (profile === "metric" ? METRIC_BY_PITCH : TRAPEZOIDAL_BY_PITCH).map(([first]) => first);
  const isTooCoarse = pitch > 0.75 * diameter;
  if (tabulated.includes(pitch) && !isTooCoarse) return pitch;
  const isLength = profile === "metric" && Number.isInteger(pitch) && (pitch > 6 || isTooCoarse);
  const pitches = size ? pitchesOf(size) : tabulated.filter((other) => other <= 0.75 * diameter);
  return reject(isLength ? REFUSALS.boltLength : REFUSALS.noSuchPitch, { pitch, pitches });
}

export function parseThread(typed: string): Designation {
  const { text: whole } = normalise(typed);
  // LH may stand anywhere, and a space may stand for the dash before a class.
  const text = whole
    .replace(/-?LH(?=\d)/i, "-")
    .replace(/-?LH/i, "")
    .replace(/_(?=\d+[A-Za-z])/, "-");
  const [, kind, size, first, inBrackets, isoLead, isoPitch, tail] = HEAD.exec(text) ?? [];
  if (!kind) return reject(/^S\d/.test(text) ? REFUSALS.buttress : REFUSALS.notAThread, { text: quote(typed) });

  const profile = kind === "M" ? "metric" : "trapezoidal";
  const diameter = Number(size);
  const [min, max] = DIAMETERS[profile];
  if (diameter < min || diameter > max) reject(REFUSALS.diameter, { diameter, min, max });
  const stated = isoPitch ?? inBrackets ?? first;
  const pitch = pitchOf(profile, diameter, stated === undefined ? undefined : Number(stated));
  const lead = Number(isoLead ?? first ?? pitch);
  const starts = Math.round(lead / pitch);
  if (starts < 1 || starts > MAX_STARTS || Math.abs(starts * pitch - lead) > 1e-9) {
    reject(REFUSALS.lead, { lead, pitch, max: MAX_STARTS });
  }

  const suffixes: Suffixes = {};
  for (const piece of tail?.split("-") ?? []) {
    const suffix = readSuffix(piece, profile);
    if (Object.keys(suffix).some((name) => name in suffixes)) reject(REFUSALS.twice, { text: quote(piece) });
    Object.assign(suffixes, suffix);
  }
  const isLeft = /LH/i.test(whole);
  return { profile, diameter, pitch, isPitchStated: stated !== undefined, starts, isLeft, ...suffixes };
}

export function classNames({ internal, external }: Classes): string {
  return [internal?.name, external?.name].filter(Boolean).join("/");
}

/** In the order of ISO 965-1 for a metric thread, and of ISO 2903 for a trapezoidal one. */
export function nameThread(thread: Designation, classes: Classes, length: number | undefined): string {
  const { profile, diameter, pitch, starts, isLeft, rounded, group } = thread;
  const lead = Number((starts * pitch).toFixed(6));
  const suffixes = [classNames(classes), rounded && "R", length ?? (group !== "N" && group)];
  if (profile === "trapezoidal") {
    const head = `Tr${diameter}x${starts > 1 ? `${lead}(P${pitch})` : pitch}${isLeft ? "LH" : ""}`;
    return [head, ...suffixes].filter(Boolean).join("-");
  }
  const isCoarse = threadSize(diameter)?.coarsePitch === pitch;
  const head = `M${diameter}${starts > 1 ? `xPh${lead}P${pitch}` : isCoarse ? "" : `x${pitch}`}`;
  return [head, ...suffixes, isLeft && "LH"].filter(Boolean).join("-");
}
