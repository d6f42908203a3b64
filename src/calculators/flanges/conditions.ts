import type { Quantity } from "../../sheet/quantity.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { fill, type Words } from "../../sheet/text.ts";
import { type FlangeName, flangeSheet, type Joint, type Metals } from "./joint.ts";
import { type JointInput, type RegimeInput, TEST_INDEX } from "./schema.ts";
import { Metal, steelOf } from "./steel.ts";
import { TEMPERATURE_FACTORS } from "./tables/factors.ts";
import { headings, sources } from "./wording/messages.ts";

/** An operating regime or the pressure test. */
export interface Condition {
  readonly isTest: boolean;
  /** The part of `sheet` that belongs to this condition. */
  on(sheet: Sheet): Sheet;
  /** Adds the regime's number to a heading, where there are several. */
  named(heading: Words): Words;
  readonly p: Quantity;
  readonly F: Quantity;
  readonly M: Quantity;
  readonly metals: Metals;
  /** The tube sheet and the washers, which only grow with heat. */
  readonly spacers: readonly { readonly thickness: Quantity; readonly metal: Metal }[];
}

export function regimesOf(input: JointInput): readonly RegimeInput[] {
  return input.otherRegimes ? [input, ...input.otherRegimes] : [input];
}

/** 1.5, Table 1: the temperature of each part, and its properties there. Opens the regime's section of loads. */
export function operatingRegime(outer: Sheet, joint: Joint, regime: RegimeInput, position: number): Condition {
  const { input, cold, rules } = joint;
  const number = String(position + 1);
  const several = regimesOf(input).length > 1;
  const scope = {
    index: position > 0 ? number : undefined,
    title: several ? fill(headings.regime, { number }) : undefined,
  };
  const prefix = position > 0 ? `regime.${number}` : "";
  const on = (sheet: Sheet) => (several ? sheet.within(prefix, scope) : sheet);
  const named = (heading: Words) => (several ? fill(headings.ofRegime, { heading, number }) : heading);
  const sheet = on(outer);
  sheet.section(named(headings.loads));

  const { temperature: t, temperatures: known } = regime;
  const factors = TEMPERATURE_FACTORS[input.insulated ? "insulated" : "bare"];
  const loose = input.flange.ring ?? input.mate?.ring;
  const row = factors[input.flange.type === "clamped" ? "clamped" : loose ? "loose" : "integral"];
  const share = (id: string, symbol: string, factor: number) => {
    const step = rules.cite(sheet, sources.table1, "source").step(id, symbol, "°C");
    return factor === 1 ? step`${t}` : step`${factor} * ${t}`;
  };
  const flangeTemperature = known?.flange ?? share("temperature.flange", "t_f", row.flange);
  const ringTemperature = loose && (known?.ring ?? share("temperature.ring", "t_k", factors.ring));
  const boltTemperature = known?.bolts ?? share("temperature.bolts", "t_b", row.bolts);

  const ofFlange = (name: FlangeName, temperature: Quantity) => {
    const own = flangeSheet(sheet, input, name);
    const { body, ring } = cold.flanges[name];
    return {
      body: new Metal(own, body.steel, temperature).list("modulus", "expansion", "allowable"),
      ring: ring && new Metal(own, ring.steel, ringTemperature).list("modulus", "expansion", "allowable"),
    };
  };
  const flange = ofFlange("flange", flangeTemperature);
  const metals = {
    flanges: { flange, mate: input.mate ? ofFlange("mate", known?.mate ?? flangeTemperature) : flange },
    cover:
      cold.cover && new Metal(sheet, cold.cover.steel, known?.cover ?? flangeTemperature).list("modulus", "expansion"),
    bolts: new Metal(sheet, cold.bolts.steel, boltTemperature).list("modulus", "expansion", "allowable"),
  };
  const spacers = [];
  for (const part of ["tubeSheet", "washers"] as const) {
    const spacer = input[part];
    if (!spacer) continue;
    const temperature = known?.[part] ?? (part === "tubeSheet" ? t : flangeTemperature);
    const metal = new Metal(sheet, steelOf(part, `${part}.material`, spacer.material), temperature).list("expansion");
    spacers.push({ thickness: spacer.thickness, metal });
  }
  return { isTest: false, on, named, p: regime.pressure, F: regime.axialForce, M: regime.moment, metals, spacers };
}

const TEST_SCOPE = { index: TEST_INDEX, title: headings.testContext };

export function pressureTest({ cold }: Joint, test: NonNullable<JointInput["test"]>): Condition {
  const on = (sheet: Sheet) => sheet.within("test", TEST_SCOPE);
  const named = (heading: Words) => fill(headings.ofTest, { heading });
  return { isTest: true, on, named, p: test.pressure, F: test.axialForce, M: test.moment, metals: cold, spacers: [] };
}
