import type { Plot } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { t } from "../../../sheet/text.ts";
import { ENDURANCE_LIMIT, total } from "../common.ts";
import { AMPLITUDE, CYCLES } from "../loads.ts";
import type { Spectrum } from "../spectrum.ts";

const BANDS = 32;
const CAPTION = t("Damage by amplitude", "Распределение повреждения по амплитудам");
const BAND = t("Amplitude, middle of a band", "Амплитуда, середина интервала");
const LIFE = t("Life at this amplitude", "Долговечность при этой амплитуде");
const DAMAGE = t("Damage", "Повреждение");
const SHARE = t("Share of the damage", "Доля повреждения");
const SHARE_OF_CYCLES = t("Share of the cycles", "Доля циклов");

/** A row for each step of a short spectrum; a long one is gathered into bands. */
export async function showDamage(
  sheet: Sheet,
  spectrum: Spectrum,
  damageOf: (amplitude: number) => number,
  limit: Quantity,
  hasSteps: boolean,
) {
  const width = spectrum.top / BANDS;
  const bands = Array.from({ length: BANDS }, (_, at) => ({ amplitude: (at + 0.5) * width, cycles: 0, damage: 0 }));
  const steps: typeof bands = [];
  await spectrum.each((amplitude, _, cycles) => {
    const damage = cycles * damageOf(amplitude);
    const band = bands[Math.min(BANDS - 1, Math.floor(amplitude / width))] as (typeof bands)[0];
    band.cycles += cycles;
    band.damage += damage;
    if (steps.length <= BANDS) steps.push({ amplitude, cycles, damage });
  });
  const isBanded = !hasSteps || steps.length > BANDS;
  const rows = (isBanded ? bands : steps).filter(({ cycles }) => cycles > 0).sort((a, b) => b.amplitude - a.amplitude);
  const all = total(rows.map(({ damage }) => damage));
  const columns = [
    { id: "amplitude", label: isBanded ? BAND : AMPLITUDE, unit: limit.unit },
    { id: "cycles", label: CYCLES, symbol: "h" },
    { id: "life", label: LIFE, symbol: "N_i" },
    { id: "damage", label: DAMAGE, symbol: "d" },
    { id: "share", label: SHARE },
  ];
  sheet.table("damage", CAPTION, columns, () =>
    rows.map(({ amplitude, cycles, damage }) =>
      damage > 0 ? [amplitude, cycles, cycles / damage, damage, damage / all] : [amplitude, cycles, undefined, 0, 0],
    ),
  );
  const draw = (): Plot => {
    const shares = new Map<number, number>();
    for (const { amplitude, cycles, damage } of rows) {
      shares.set(amplitude, (shares.get(amplitude) ?? 0) + (all > 0 ? damage / all : cycles / spectrum.cycles));
    }
    return {
      kind: "plot",
      x: { label: AMPLITUDE, unit: limit.unit, min: 0 },
      y: { label: all > 0 ? SHARE : SHARE_OF_CYCLES, min: 0 },
      series: [{ style: "bars", x: [...shares.keys()], y: [...shares.values()], barWidth: width }],
      rules: [{ axis: "x", at: limit.value, label: ENDURANCE_LIMIT }],
    };
  };
  sheet.figure("damage", CAPTION, draw, "summary");
}
