import { choice, flag, group, positive, quantity, type Values } from "../../../../input/schema.ts";
import { fill, t } from "../../../../sheet/text.ts";
import { length, strength } from "../../fields.ts";
import { MARGINS } from "../wording/margins.ts";
import { bolts, RIGID } from "./bolts.ts";
import { dynamics, fatigue, impact, loads } from "./loads.ts";
import { base, clamp, face, friction, nut, parts } from "./parts.ts";

const tightening = group(t("Tightening", "Затяжка"), {
  controlled: flag(t("Tightening is controlled", "Затяжка контролируется"))
    .default(false)
    .help(
      t(
        "By a torque wrench or by extension. If not, every safety factor is at the severe end of its range.",
        "Динамометрическим ключом или по удлинению. Иначе все запасы принимаются по верхней границе.",
      ),
    ),
  preload: positive("F_0", "N", t("Preload of one bolt", "Усилие затяжки одного болта"), { max: 1e9 })
    .optional()
    .help(
      t(
        "At most one of preload, stress and torque. With none, the least preload that holds is found.",
        "Не более одного из: preload, stress, torque. Если не задано ничего, находится наименьшая достаточная затяжка.",
      ),
    ),
  stress: strength("σ_0", t("Preload stress", "Напряжение затяжки")).optional().rare(),
  torque: positive("T", "N·m", t("Wrench torque", "Момент на ключе"), { max: 1e7 }).optional(),
  trialStress: strength(
    "σ_tr",
    t("Stress at which contacts are evaluated", "Напряжение для расчёта контактной податливости"),
  )
    .optional()
    .when(RIGID)
    .rare()
    .help(
      t(
        "One pass at this stress in place of iteration, as in a calculation by hand.",
        "Один расчёт при этом напряжении вместо итераций, как при ручном счёте.",
      ),
    ),
  lubricant: choice(t("Lubricant", "Смазочный материал"), {
    dry: t("none", "без смазки"),
    "machine-oil": t("machine oil", "машинное масло"),
    grease: t("grease", "пластичная смазка"),
    "oil-mos2": t("oil with MoS₂", "масло с MoS₂"),
  }).default("dry"),
  threadFriction: friction("f_p", t("Reduced friction in the thread", "Приведённый коэффициент трения в резьбе"))
    .optional()
    .rare()
    .help(
      t(
        "μ/cos 30°; by default Table 2.5. By the third tightening (Table 2.6) it goes from 0.16 to 0.115 with cadmium, 0.22 to 0.21 with tin, 0.32 to 0.38 with copper.",
        "μ/cos 30°; по умолчанию по табл. 2.5. К третьей затяжке (табл. 2.6) меняется с 0,16 до 0,115 при кадмировании, с 0,22 до 0,21 при лужении, с 0,32 до 0,38 при меднении.",
      ),
    ),
  bearingFriction: friction("f_t", t("Friction under the nut", "Коэффициент трения на торце гайки"))
    .optional()
    .rare()
    .help(
      t(
        "By default Table 2.5. By the third tightening (Table 2.6) it goes from 0.13 to 0.07 with cadmium, 0.08 to 0.07 with zinc, 0.33 to 0.49 with oxide.",
        "По умолчанию по табл. 2.5. К третьей затяжке (табл. 2.6) меняется с 0,13 до 0,07 при кадмировании, с 0,08 до 0,07 при цинковании, с 0,33 до 0,49 при оксидировании.",
      ),
    ),
  torsion: flag(t("Tightening twists the bolt", "Затяжка скручивает болт"))
    .default(true)
    .rare()
    .help(t("False for a tensioner.", "Нет — при затяжке вытяжкой.")),
}).default({});

const slip = group(t("Slip", "Сдвиг"), {
  model: choice(t("Friction acts", "Силы трения приложены"), {
    bolts: t("at the bolts", "у болтов"),
    face: t("over the face", "по всему стыку"),
  }).default("bolts"),
  includeNormalForce: flag(t("Count the force along the bolts", "Учитывать осевую силу")).default(true),
})
  .when({ "/bolts.fit": ["clearance"] })
  .default({})
  .rare();

const BY_DEFAULT = t(
  "By default, controlled / not: {range}.",
  "По умолчанию при контролируемой / неконтролируемой затяжке: {range}.",
);

function margin(name: keyof typeof MARGINS) {
  const { symbol, label, range } = MARGINS[name];
  return quantity(symbol, "", label, { min: 1, max: 1000 }).optional().help(fill(BY_DEFAULT, { range }));
}

const safety = group(t("Required safety factors", "Требуемые коэффициенты запаса"), {
  opening: margin("opening"),
  faceOpening: margin("faceOpening"),
  slip: margin("slip"),
  yield: margin("yield"),
  tensile: margin("tensile"),
  creep: margin("creep"),
  rupture: margin("rupture"),
  fatigue: margin("fatigue"),
  lowCycle: margin("lowCycle"),
  life: margin("life"),
  dynamicYield: margin("dynamicYield"),
})
  .default({})
  .rare();

const NO_THREAD = { "/bolts.thread": false };

const sizing = group(t("Sizing", "Подбор резьбы"), {
  allowableRatio: positive(
    "k_σ",
    "",
    t("Allowable stress over yield strength", "Отношение допускаемого напряжения к пределу текучести"),
    { max: 1 },
  )
    .optional()
    .help(t("By default Table 2.1.", "По умолчанию по табл. 2.1.")),
  pitch: choice(t("Pitch", "Шаг"), { coarse: t("coarse", "крупный"), fine: t("fine", "мелкий") })
    .when(NO_THREAD)
    .default("coarse"),
  secondChoice: flag(t("Allow second-choice sizes", "Допускать диаметры второго ряда")).when(NO_THREAD).default(false),
  smallestDiameter: length("d_min", t("Smallest diameter", "Наименьший диаметр")).when(NO_THREAD).default(6),
})
  .default({})
  .rare();

export const fields = {
  model: choice(t("Model", "Расчётная схема"), {
    flange: t("flanges, or any plain group", "фланцы или простая группа болтов"),
    "rigid-base": t("on a rigid base", "на жёстком основании"),
    "compliant-base": t("on a compliant base", "на податливом основании"),
  })
    .default("flange")
    .help(
      t(
        "On a base the edge of the face must stay closed too. Concrete and brickwork are compliant.",
        "На основании проверяется и нераскрытие края стыка. Бетон и кладка — податливые основания.",
      ),
    ),
  loads,
  bolts,
  nut,
  parts,
  base,
  face,
  clamp,
  tightening,
  slip,
  safety,
  sizing,
  fatigue,
  dynamics,
  impact,
};

export type JointInput = Values<typeof fields>;

export const isDynamic = ({ loads }: JointInput) => loads.kind === "harmonic" || loads.kind === "impact";
