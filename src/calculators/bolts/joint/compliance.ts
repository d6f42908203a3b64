import type { Clause } from "../../../sheet/clause.ts";
import { baseOf, type Operand, sum, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { nil } from "../steps.ts";
import { type Cones, pressureCones } from "./cones.ts";
import { sketchSection } from "./figures/section.ts";
import type { Joint } from "./joint.ts";
import { isDynamic, type JointInput } from "./schema/fields.ts";
import { FINISHES } from "./tables.ts";
import { captions, headings, sources } from "./wording/messages.ts";

interface Finish {
  readonly coefficient: Quantity;
  readonly exponent: Quantity;
}

/** The compliances that do not depend on the preload, and the contacts that do. */
export interface Springs {
  readonly ofBolt: readonly (Quantity | undefined)[];
  readonly cones: Cones;
  readonly bearingArea: Quantity;
  readonly faceAreas: readonly Quantity[];
  readonly bearingFinish: Finish;
  readonly faceFinish: Finish;
}

/** The joint tightened to the force F. */
export interface Clamped {
  readonly springs: Springs;
  readonly F: Quantity;
  readonly bolt: Quantity;
  readonly body: Quantity;
  readonly joint: Quantity;
  readonly loadFactor: Quantity;
}

function finishOf(sheet: Sheet, finish: JointInput["face"]["finish"], id: string, index: string): Finish {
  if (typeof finish !== "string") return finish;
  const { coefficient, exponent, name: source } = FINISHES[finish];
  const table = sheet.clause(sources.table(exponent === 0.5 ? "2.4" : "2.3"), "source");
  return {
    coefficient: table.given(`contact.${id}Coefficient`, `C_${index}`, coefficient, "µm", { source }),
    exponent: table.given(`contact.${id}Exponent`, `e_${index}`, exponent, "", { source }),
  };
}

/** (2.16), (5.14): the slope of the approach w = C·p^e at the pressure p, with C in µm. */
export function contactSlope(
  clause: Clause,
  id: string,
  symbol: string,
  { coefficient: C, exponent: e }: Finish,
  p: Operand,
) {
  return clause.step(id, symbol, "mm/MPa", { empirical: true })`${C} * ${e} * ${p}^(${e} - 1) / 1000`;
}

/** 2.3.6, 2.4.2.4. */
export function describeSprings(sheet: Sheet, joint: Joint): Springs {
  const {
    input,
    material: { E },
    bolt: { d, P, d2, A1, a, d0, head, shank },
  } = joint;
  const L = joint.bolt.L as Quantity;
  sheet.section(headings.compliances);
  const threaded = sum([L, ...shank.map(({ length = L }) => term`-${length}`)]);
  const lengthOverArea = sum([
    ...shank.map(({ diameter, length = L }) => term`4 * ${length} / (pi * ${diameter}^2)`),
    baseOf(threaded) > 1e-9 && term`${threaded} / ${A1}`,
  ]);
  const ofShank = sheet.clause("(2.9)", "example").step("compliance.shank", "λ_s", "mm/N")`${lengthOverArea} / ${E}`;
  const isStud = input.bolts.kind === "stud";
  const turns = term`0.49 * sqrt(1.44 + 9.28 * ${P} / ${d}) / (${E} * ${d2})`;
  const ofThread = sheet
    .clause(isStud ? "(2.10), (2.69)" : "(2.10)", "example")
    .step("compliance.thread", "λ_p", "mm/N")`${isStud ? term`2 * ${turns}` : turns}`;
  const ofHead = head
    ? sheet.clause("(2.11)", "example").step("compliance.head", "λ_h", "mm/N")`0.15 / (${E} * ${head})`
    : nil(sheet, "compliance.head", "mm/N");

  const cones = pressureCones(sheet, joint);
  sheet.figure("section", captions.section, () => sketchSection(joint, cones));
  const contacts = input.clamp.contactCompliance || isDynamic(input) ? sheet : sheet.unlisted();
  const ring = (id: string, symbol: string, D: Quantity) =>
    contacts.clause("2.3.7", "example").step(id, symbol, "mm²")`pi * (${D}^2 - ${d0}^2) / 4`;
  return {
    ofBolt: [ofShank, ofThread, ofHead, cones.bolt],
    cones,
    bearingArea: ring("contact.bearingArea", "A_g", a),
    faceAreas: cones.faces.map((D, at) => ring(`contact.${at + 1}.area`, `A_f${at + 1}`, D)),
    bearingFinish: finishOf(contacts, input.bolts.bearingFinish, "bearing", "g"),
    faceFinish: finishOf(contacts, input.face.finish, "face", "c"),
  };
}

function contactCompliances(sheet: Sheet, { input }: Joint, springs: Springs, F: Quantity) {
  const { cones, bearingArea, faceAreas } = springs;
  const isCounted = input.clamp.contactCompliance;
  const clause = (isCounted ? sheet : sheet.unlisted()).clause("(2.16)", "example");
  const widest = faceAreas.reduce((one, other) => (other.value > one.value ? other : one));
  const bearingPressure = clause.step("contact.bearingPressure", "p_g", "MPa")`${F} / ${bearingArea}`;
  const facePressure = clause.step("contact.facePressure", "p_c", "MPa")`${F} / ${widest}`;
  if (!isCounted) return [nil(sheet, "compliance.contactBolt", "mm/N"), nil(sheet, "compliance.contactBody", "mm/N")];

  const bearing = term`${contactSlope(clause, "contact.bearingSlope", "k_g", springs.bearingFinish, bearingPressure)} / ${bearingArea}`;
  const faces = faceAreas.map((area, at) => {
    const pressure = area === widest ? facePressure : term`${F} / ${area}`;
    return term`${contactSlope(clause, `contact.${at + 1}.slope`, `k_f${at + 1}`, springs.faceFinish, pressure)} / ${area}`;
  });
  return [
    sheet
      .clause("(2.17)", "example")
      .step("compliance.contactBolt", "λ_gb", "mm/N")`${cones.count === 2 ? term`2 * ${bearing}` : bearing}`,
    sheet.clause("(2.18)", "example").step("compliance.contactBody", "λ_gd", "mm/N")`${sum(faces)}`,
  ];
}

/** 2.3.7: contacts stiffen as they are pressed, so the load factor depends on the preload. */
export function clampTo(sheet: Sheet, joint: Joint, springs: Springs, F: Quantity): Clamped {
  const { washerCompliance: washer, gasketCompliance: gasket } = joint.input.clamp;
  const [underHead, inFaces] = contactCompliances(sheet, joint, springs, F);
  const bolt = sheet
    .clause("(2.8)", "example")
    .step("compliance.bolt", "λ_b", "mm/N")`${sum([...springs.ofBolt, underHead, washer.value > 0 && washer])}`;
  const body = sheet
    .clause("(2.13)", "example")
    .step("compliance.body", "λ_d", "mm/N")`${sum([springs.cones.body, inFaces, gasket.value > 0 && gasket])}`;
  const both = (isDynamic(joint.input) ? sheet : sheet.unlisted()).clause("(2.4)", "example");
  return {
    springs,
    F,
    bolt,
    body,
    joint: both.step("compliance.joint", "λ_z", "mm/N")`${bolt} * ${body} / (${bolt} + ${body})`,
    loadFactor: sheet.clause("(2.1)", "example").step("loadFactor", "χ", "")`${body} / (${bolt} + ${body})`,
  };
}

/** 2.4.3: on a compliant base the bolt's share is found directly, and it takes all of that. */
export function anchorCompliance(sheet: Sheet, { input, material, bolt }: Joint) {
  const length = input.bolts.workingLength as Quantity;
  return {
    bolt: sheet
      .clause("(2.74)", "source")
      .step("compliance.bolt", "λ_b", "mm/N")`${length} / (${material.E} * ${bolt.A1})`,
    loadFactor: sheet.clause("2.4.3.3", "source").given("loadFactor", "χ", 1, ""),
  };
}
