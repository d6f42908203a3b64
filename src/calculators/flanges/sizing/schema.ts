import { choice, group, positive, quantity, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";
import {
  BOLTS,
  boltFields,
  FLANGE,
  FLANGE_TYPES,
  filletRadius,
  flangeFields,
  GASKET,
  gasketFields,
  loadFields,
  ringFields,
  spacerFields,
} from "../schema.ts";

export const MAX_NOMINAL_PRESSURE = 10;

const { clamped: _, ...types } = FLANGE_TYPES;
const { count: _count, circleDiameter: _circle, clampCompliance: _clamp, ...bolts } = boltFields;

/** A `flange` case without the sizes that are to be found. The limits on the shell keep the search short. */
export const fields = {
  ...loadFields,
  nominalPressure: positive("PN", "MPa", t("Nominal pressure", "Условное давление"), { max: MAX_NOMINAL_PRESSURE })
    .optional()
    .help(t("By default the largest pressure of the regimes.", "По умолчанию — наибольшее давление режимов.")),
  flange: group(FLANGE, {
    type: choice(flangeFields.type.traits.label, types, { aliases: { плоский: "flat" } })
      .optional()
      .help(
        t(
          "By default flat to 1.6 MPa and 300 °C, else weld-neck.",
          "По умолчанию плоский до 1,6 МПа и 300 °C, иначе приварной встык.",
        ),
      ),
    innerDiameter: positive("D", "mm", flangeFields.innerDiameter.traits.label, { max: 6000 }),
    shellThickness: positive("S_0", "mm", flangeFields.shellThickness.traits.label, { max: 200 }),
    hubRatio: quantity("β", "", t("Taper ratio of a weld-neck's hub", "Отношение толщин конической втулки"), {
      above: 1,
      max: 5,
    })
      .default(2.5)
      .rare(),
    filletRadius: filletRadius.rare(),
    corrosion: flangeFields.corrosion,
    material: flangeFields.material,
    ring: group(flangeFields.ring.traits.label, {
      innerDiameter: ringFields.innerDiameter
        .optional()
        .help(t("By default D + 2·S0 + 6 mm.", "По умолчанию D + 2·S0 + 6 мм.")),
      chamfer: ringFields.chamfer,
      material: ringFields.material,
    })
      .optional()
      .when({ type: ["loose"] }),
    shellAllowableFactor: flangeFields.shellAllowableFactor,
    allowableRotation: flangeFields.allowableRotation,
    factors: flangeFields.factors,
  }),
  ...spacerFields,
  bolts: group(BOLTS, {
    ...bolts,
    thread: bolts.thread.optional().help(t("By default it is searched for.", "По умолчанию подбирается.")),
  }),
  gasket: group(GASKET, {
    material: gasketFields.material,
    width: gasketFields.width
      .optional()
      .help(t("By default the least of Table 14.", "По умолчанию — наименьшая по табл. 14.")),
    thickness: gasketFields.thickness,
  }),
};

export type SizingInput = Values<typeof fields>;
