import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { onNeck } from "../crank.ts";
import { ENDURANCE_SHARES, exceeds } from "../limits.ts";
import { bendingEndurance, isIron, roughnessFactor } from "../material.ts";
import type { NeckName, ShaftInput } from "../schema.ts";
import { given } from "../steps.ts";
import { SIZE_FACTORS } from "../tables/size-factors.ts";
import { headings, sources } from "../wording/messages.ts";
import { refusals } from "../wording/refusals.ts";
import { warnings } from "../wording/warnings.ts";
import type { Ranges } from "./ranges.ts";
import type { Pair } from "./static-factors.ts";

/** What the material, the size and the surface bring to a fatigue check. */
export interface Endurance {
  readonly limit: Pair;
  readonly ψ: Pair;
  readonly ε: Readonly<Record<NeckName, Pair>>;
  readonly β: { readonly fillet: Quantity; readonly hole: Quantity };
}

function sizeFactors(sheet: Sheet, input: ShaftInput, name: NeckName, ranges: Ranges): Pair {
  const d = input[name].diameter.value;
  const [min, max] = [SIZE_FACTORS[0].from, SIZE_FACTORS[3].to];
  ranges.note(name, { name: "d", value: d, min, max, used: d < min ? min : max, isUnsafe: d > max });
  const row = SIZE_FACTORS.findLast(({ from }) => !exceeds(from, d)) ?? SIZE_FACTORS[0];
  const steel = input.material.type === "alloy-steel" ? "alloy" : "carbon";
  const table = onNeck(sheet, name).clause(sources.sizeTable, "source");
  const options = { source: sources.sizeRow(steel, row.from, row.to) };
  return {
    bending: table.given(`${name}.sizeFactor.bending`, "ε_σ", row[steel].bending, "", options),
    torsion: table.given(`${name}.sizeFactor.torsion`, "ε_τ", row[steel].torsion, "", options),
  };
}

/** 4.3.6, 4.3.7 and 4.4.14. */
export function describeEndurance(sheet: Sheet, input: ShaftInput, ranges: Ranges): Endurance {
  const { material, surface } = input;
  sheet.section(headings.endurance);
  const share = (
    name: "torsionEndurance" | "pulsatingBending" | "pulsatingTorsion",
    symbol: string,
    clause: string,
    factor: number,
    of: Quantity,
  ) =>
    given(sheet, `material.${name}`, material[name]) ??
    sheet.clause(clause, "source").step(`material.${name}`, symbol, "MPa")`${factor} * ${of}`;
  const σ1 = bendingEndurance(sheet, material);
  const τ1 = share("torsionEndurance", "τ_−1", "4.3.7", ENDURANCE_SHARES.torsion, σ1);
  const σ0 = share("pulsatingBending", "σ_0", "4.4.14", ENDURANCE_SHARES.pulsatingBending, σ1);
  const τ0 = share(
    "pulsatingTorsion",
    "τ_0",
    "4.3.7",
    ENDURANCE_SHARES[isIron(material) ? "iron" : "pulsatingTorsion"],
    τ1,
  );
  const ψ = {
    bending: sheet
      .clause("4.4.14", "example")
      .step("material.meanFactor.bending", "ψ_σ", "")`(2 * ${σ1} - ${σ0}) / ${σ0}`,
    torsion: sheet
      .clause("4.3.7", "example")
      .step("material.meanFactor.torsion", "ψ_τ", "")`(2 * ${τ1} - ${τ0}) / ${τ0}`,
  };

  if (isIron(material)) sheet.warn("steel-data", warnings.steelSize);
  const ε = { journal: sizeFactors(sheet, input, "journal", ranges), pin: sizeFactors(sheet, input, "pin", ranges) };

  const βT = roughnessFactor(sheet, material, surface) ?? refuse("surface.finish", refusals.noFinish);
  const clause = sheet.clause("4.3.7", "source");
  const β = {
    fillet: clause.step(
      "surface.filletFactor",
      "β",
      "",
    )`${βT} * ${surface.corrosionFactor} * ${surface.filletHardening}`,
    hole: clause.step("surface.holeFactor", "β_o", "")`${βT} * ${surface.corrosionFactor} * ${surface.holeHardening}`,
  };
  return { limit: { bending: σ1, torsion: τ1 }, ψ, ε, β };
}
