import { choice, count, group, list, positive, quantity, type Values } from "../../input/schema.ts";
import { type Text, t } from "../../sheet/text.ts";
import { engine, indicator, loads, MAX_THROWS, masses } from "./engine-schema.ts";
import { DYNAMIC, factors, M53, REGISTER } from "./factor-schema.ts";
import { shrinkFit, torsion } from "./m53/schema.ts";
import { hardening, materialFields, safety, strength, surfaceFields } from "./material-schema.ts";
import { JOURNAL, PIN, PLACES, READINGS } from "./wording/places.ts";

const MAX_LENGTH = 10_000;
const length = (symbol: string, label: Text) => positive(symbol, "mm", label, { max: MAX_LENGTH });
const size = (symbol: string, label: Text, min = 0) => quantity(symbol, "mm", label, { min, max: MAX_LENGTH });
const allowable = (symbol: string, label: Text) => positive(symbol, "MPa", label, { max: 10_000 }).optional();
const STATIC = { ...REGISTER, ...DYNAMIC };

const webArm = (symbol: string, label: Text) =>
  length(symbol, label)
    .optional()
    .rare()
    .help(
      t(
        "From the bearing centre to mid-web. By default the web adjoins the pin.",
        "От середины опоры до середины щеки. По умолчанию щека примыкает к шатунной шейке.",
      ),
    );

export const throwFields = {
  construction: choice(t("Construction", "Конструкция вала"), {
    solid: t("solid", "цельный"),
    "semi-built": t("semi-built", "полусоставной"),
    "built-up": t("built-up", "составной"),
  })
    .default("solid")
    .help(
      t(
        "A built-up shaft needs a finite-element model (1.3.6).",
        "Составной вал рассчитывают методом конечных элементов (п. 1.3.6).",
      ),
    ),
  span: length("L", t("Span between bearing centres", "Расстояние между серединами опор")),
  pinPosition: length("l_1", t("Front bearing to mid-pin", "От передней опоры до середины шатунной шейки"))
    .optional()
    .rare()
    .help(t("By default half the span.", "По умолчанию половина пролёта.")),
  frontWebArm: webArm("a_1", t("Arm of the front web", "Плечо передней щеки")),
  rearWebArm: webArm("a_2", t("Arm of the rear web", "Плечо задней щеки")),
  journalArm: size("a", t("Arm of the journal's section", "Плечо сечения коренной шейки"))
    .optional()
    .when(REGISTER)
    .rare()
    .help(
      t(
        "From the bearing centre. By default the section is at the web's face.",
        "От середины опоры. По умолчанию сечение лежит у щеки.",
      ),
    ),
  counterweightOffset: size("m", t("Offset of a counterweight", "Смещение противовеса"), -MAX_LENGTH)
    .when(REGISTER)
    .default(0)
    .rare()
    .help(t("From mid-web towards the pin's centre.", "От середины щеки к середине шатунной шейки.")),
};

const oilHole = length("d_o", t("Diameter of the oil hole", "Диаметр смазочного отверстия"));

const neckFields = {
  diameter: length("d", t("Diameter", "Диаметр")),
  length: length("l", t("Length", "Длина")),
  filletRadius: length("r", t("Fillet radius", "Радиус галтели")),
  recess: size("t", t("Recess of the fillet into the web", "Поднутрение галтели в щеку")).default(0).rare(),
  bore: size("d_1", t("Bore", "Диаметр облегчающего отверстия")).default(0),
  barrelBore: size("d_2", t("Largest diameter of a barrel-shaped bore", "Наибольший диаметр бочкообразного отверстия"))
    .optional()
    .rare(),
  boreOffset: size("e", t("Offset of the bore", "Эксцентриситет отверстия"))
    .default(0)
    .rare()
    .help(t("Away from the other neck.", "В сторону от смежной шейки.")),
  boreDistance: size("L_b", t("Distance from the bore to the other neck", "Удалённость отверстия от смежной шейки"))
    .optional()
    .when(REGISTER)
    .rare()
    .help(
      t(
        "The radial gap to the other neck's surface. By default it is found from the sizes.",
        "По радиусу, до поверхности смежной шейки. По умолчанию находится по размерам.",
      ),
    ),
  offsetFactor: quantity("c_e", "", t("Factor of the bore's offset", "Коэффициент эксцентриситета отверстия"), {
    min: 1,
    max: 20,
  })
    .optional()
    .rare()
    .help(
      t(
        "Divides the section modulus; replaces formula (3.3.3-3).",
        "Делитель момента сопротивления; заменяет формулу (3.3.3-3).",
      ),
    ),
  oilHole: oilHole
    .optional()
    .help(t("Without it the journal has no hole to check.", "Если не задан, отверстие коренной шейки не проверяется.")),
};

export const shaftMaterialFields = {
  type: materialFields.type,
  manufacture: choice(t("Manufacture", "Способ изготовления"), {
    "die-forged": t("die-forged", "штампованный"),
    "free-forged": t("free-forged", "свободной ковки"),
    cast: t("cast", "литой"),
  })
    .when({ type: ["carbon-steel", "alloy-steel"] })
    .default("cast")
    .help(
      t(
        "Continuous grain flow counts as die-forged.",
        "Ковка с непрерывным направлением волокон приравнивается к штамповке.",
      ),
    ),
  tensileStrength: materialFields.tensileStrength,
  bendingEndurance: materialFields.bendingEndurance.when(REGISTER),
  torsionEndurance: strength("τ_−1", t("Endurance limit in reversed torsion", "Предел выносливости при кручении"))
    .optional()
    .when(REGISTER)
    .help(
      t(
        "By default 0.5 of that in bending; the Register gives 0.5 to 0.6.",
        "По умолчанию 0,5 предела при изгибе; по Руководству 0,5–0,6.",
      ),
    ),
  pulsatingBending: strength(
    "σ_0",
    t("Endurance limit in pulsating bending", "Предел выносливости при отнулевом изгибе"),
  )
    .optional()
    .when(REGISTER)
    .rare()
    .help(
      t(
        "By default 1.5 of the reversed one; the Register gives 1.5 to 1.8.",
        "По умолчанию 1,5 предела при симметричном цикле; по Руководству 1,5–1,8.",
      ),
    ),
  pulsatingTorsion: strength(
    "τ_0",
    t("Endurance limit in pulsating torsion", "Предел выносливости при отнулевом кручении"),
  )
    .optional()
    .when(REGISTER)
    .rare()
    .help(
      t(
        "By default 1.7 of the reversed one, and 1.2 for iron.",
        "По умолчанию 1,7 предела при симметричном цикле, для чугуна 1,2.",
      ),
    ),
};

const HARDENING = t(
  "On specimens of 10–20 mm: induction hardening 1.2–2.8, thermochemical 1.1–2.5, rolling 1.1–2.2, shot peening 1.1–1.3. Shafts gain less.",
  "На образцах 10–20 мм: закалка ТВЧ 1,2–2,8, химико-термическая обработка 1,1–2,5, обкатка 1,1–2,2, наклёп дробью 1,1–1,3. У валов эффект меньше.",
);

export const shaftSurfaceFields = {
  ...surfaceFields,
  filletHardening: hardening("β_h", t("Hardening factor of the fillets", "Коэффициент упрочнения галтелей")).help(
    HARDENING,
  ),
  holeHardening: hardening("β_ho", t("Hardening factor of the oil holes", "Коэффициент упрочнения отверстий"))
    .rare()
    .help(HARDENING),
};

const ANGLES = t("Crank angles", "Углы поворота вала");

export const loadCaseFields = {
  throw: count("j", t("Throw", "Колено"), { min: 1, max: MAX_THROWS })
    .optional()
    .help(t("By default the one with the lowest fatigue safety.", "По умолчанию — с наименьшим запасом выносливости.")),
  angles: list(ANGLES, quantity("φ", "deg", ANGLES, { min: -100_000, max: 100_000 }), { max: 1440 })
    .optional()
    .help(
      t(
        "By default the four angles of the extreme torque and radial force.",
        "По умолчанию четыре угла с крайними значениями момента и радиальной силы.",
      ),
    ),
};

export const fields = {
  standard: choice(
    t("Standard", "Нормативный документ"),
    { "r-008": "Р.008-2004", "iacs-m53": t("IACS UR M53", "УТ МАКО М53") },
    { aliases: { "r-008-2004": "r-008", m53: "iacs-m53" } },
  ).default("r-008"),
  reading: choice(t("Reading of the document", "Прочтение документа"), READINGS)
    .when(REGISTER)
    .default("mechanics")
    .rare()
    .help(
      t(
        "`mechanics` corrects four formulas and shows the letter beside them; `letter` takes them as printed where that is more severe.",
        "`mechanics` исправляет четыре формулы и показывает рядом буквальный расчёт; `letter` берёт их как напечатано, если это строже.",
      ),
    ),
  loads,
  engine,
  indicator,
  masses,
  throw: group(t("Throw", "Колено"), throwFields),
  journal: group(PLACES.journal, neckFields, { index: JOURNAL }),
  pin: group(
    PLACES.pin,
    {
      ...neckFields,
      oilHole,
      oilHoleAngle: quantity("γ", "deg", t("Angle of the oil hole", "Угол расположения смазочного отверстия"), {
        min: 0,
        max: 360,
      }).help(
        t(
          "From the side farthest from the shaft axis, in the direction of rotation.",
          "От стороны, наиболее удалённой от оси вала, по направлению вращения.",
        ),
      ),
      rodSpacing: size("c", t("Distance between the rods' centres", "Расстояние между серединами шатунов"))
        .optional()
        .when({ ...M53, ...DYNAMIC, "/engine.layout": ["vee"] })
        .help(
          t(
            "The first bank is in front. By default half the pin's length; 0 for forked rods.",
            "Первый ряд — спереди. По умолчанию половина длины шейки; 0 для вильчатых шатунов.",
          ),
        ),
    },
    { index: PIN },
  ),
  web: group(t("Web", "Щека"), {
    width: length("b", t("Width", "Ширина")),
    thickness: length("h", t("Thickness", "Толщина")),
  }),
  material: group(t("Material", "Материал"), shaftMaterialFields),
  surface: group(t("Surface", "Поверхность"), shaftSurfaceFields)
    .when(REGISTER)
    .default({})
    .help(t("Give the finish or the roughness factor.", "Задайте вид обработки или коэффициент шероховатости.")),
  torsion,
  shrinkFit,
  factors,
  allowable: group(t("Known allowable stresses", "Известные допускаемые напряжения"), {
    journalFillet: allowable("[σ]_J", PLACES.journalFillet),
    pinFillet: allowable("[σ]_P", PLACES.pinFillet),
    pinHole: allowable("[σ]_o", PLACES.pinHole).when(M53),
  })
    .default({})
    .rare()
    .help(t("From tests. Each replaces its formula.", "По результатам испытаний. Каждое заменяет свою формулу.")),
  start: group(t("Start", "Пусковой режим"), {
    pressureFactor: quantity(
      "c_s",
      "",
      t("Starting pressure over the peak pressure", "Отношение пускового давления к наибольшему"),
      { min: 1.2, max: 2 },
    )
      .default(1.5)
      .help(t("The Register gives 1.2 to 1.5.", "По Руководству 1,2–1,5.")),
    filletAllowable: choice(t("Allowable stress of the fillets", "Допускаемое напряжение для галтелей"), {
      fillet: t("the fillet's own (3.7.4)", "для галтели (п. 3.7.4)"),
      general: t("the general one, as in the Annex", "общее, как в приложении"),
    })
      .default("fillet")
      .rare(),
  })
    .when(STATIC)
    .default({}),
  requiredSafety: group(t("Required safety factors", "Требуемые коэффициенты запаса"), {
    static: safety("[n]", t("Static", "По статической прочности")).when(STATIC).default(1.15),
    fatigue: safety("[c]", t("In fatigue", "По выносливости")).default(1.15),
  })
    .default({})
    .rare(),
  fe: group(t("Load cases for a finite-element model", "Расчётные случаи для модели МКЭ"), loadCaseFields)
    .when(STATIC)
    .default({})
    .rare(),
};

export type ShaftInput = Values<typeof fields>;
export type NeckInput = ShaftInput["journal"];
export type NeckName = "journal" | "pin";
export const NECKS: readonly NeckName[] = ["journal", "pin"];
