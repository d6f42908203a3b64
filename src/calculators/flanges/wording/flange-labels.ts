import { type Text, t } from "../../../sheet/text.ts";

/** Every pairing of a key of `places` with a key of `kinds`; `{place}` in a kind's label takes the place's words. */
export function combine(places: Record<string, Text>, kinds: Record<string, Text>): Record<string, Text> {
  const pairs = Object.entries(places).flatMap(([place, where]) =>
    Object.entries(kinds).map(([kind, { en, ru }]) => [
      kind.replace("*", place),
      t(en.replace("{place}", where.en), ru.replace("{place}", where.ru)),
    ]),
  );
  return Object.fromEntries(pairs);
}

const HUB = t("in the hub", "во втулке");
const SHELL = t("in the shell", "в обечайке");
const WHEN = { assembly: t("at assembly", "при затяжке"), operating: t("in operation", "в рабочих условиях") };

const surfaces = combine(
  { hub: HUB, shell: SHELL },
  {
    "*.outer": t("{place}, outer surface", "{place}, наружная поверхность"),
    "*.inner": t("{place}, inner surface", "{place}, внутренняя поверхность"),
  },
);

/** The values and checks of one flange, without its prefix. */
export const flangeLabels: Record<string, Text> = {
  diameterRatio: t("Ratio of the diameters", "Отношение диаметров"),
  hubRatio: t("Taper ratio of the hub", "Отношение толщин втулки"),
  hubLengthRatio: t("Relative length of the hub", "Относительная длина втулки"),
  thicknessFactor: t("Equivalent thickness factor", "Коэффициент эквивалентной толщины"),
  equivalentThickness: t("Equivalent hub thickness", "Эквивалентная толщина втулки"),
  factorT: t("Shape factor of the ring", "Коэффициент формы тарелки"),
  hubStressFactor: t("Hub stress factor", "Коэффициент увеличения напряжений"),
  stressDiameter: t("Reduced diameter", "Приведённый диаметр"),
  lambda: t("Flange parameter", "Параметр фланца"),
  j: t("Ratio of the ring's thickness to the hub's", "Отношение толщин тарелки и втулки"),
  psi1: t("First factor of the diameter ratio", "Первый коэффициент отношения диаметров"),
  psi2: t("Second factor of the diameter ratio", "Второй коэффициент отношения диаметров"),
  omega: t("The hub's share of the moment", "Доля момента, воспринимаемая втулкой"),
  compliance: t("Angular compliance of the flange", "Угловая податливость фланца"),
  bendingCompliance: t("Angular compliance to an external moment", "Угловая податливость от внешнего момента"),
  bearingDiameter: t("Diameter at which the ring bears", "Диаметр опирания кольца на бурт"),
  boltArm: t("Arm of the bolt load", "Плечо болтовой нагрузки"),
  pressureArm: t("Arm of the pressure load", "Плечо нагрузки от давления"),
  shellLength: t("Characteristic length of the shell", "Параметр длины обечайки"),
  factorF: t("Hub factor", "Коэффициент втулки"),
  factorV: t("Hub flexibility factor", "Коэффициент гибкости втулки"),
  ...combine(
    { U: t("U", "βU"), Y: t("Y", "βY"), Z: t("Z", "βZ") },
    { "factor*": t("Ring factor {place}", "Коэффициент тарелки {place}") },
  ),
  boltSpacingFactor: t("Bolt-spacing factor", "Коэффициент, учитывающий изгиб тарелки между болтами"),
  sizeFactor: t("Factor of the ring's size", "Коэффициент учёта размеров тарелки"),
  raisedAllowable: t("Allowable stress with the thermal allowance", "Допускаемое напряжение с температурной надбавкой"),

  "ring.arm": t("Arm of the load on the loose ring", "Плечо нагрузки на свободное кольцо"),
  "ring.compliance": t("Angular compliance of the loose ring", "Угловая податливость свободного кольца"),
  "ring.bendingCompliance": t("The ring's compliance to an external moment", "Податливость кольца от внешнего момента"),
  "ring.diameterRatio": t("Ratio of the loose ring's diameters", "Отношение диаметров свободного кольца"),
  "ring.factorY": t("Factor Y of the loose ring", "Коэффициент βY свободного кольца"),
  "ring.rotation": t("Rotation of the loose ring", "Угол поворота свободного кольца"),
  "ring.rotation.largest": t("Magnitude of the ring's rotation", "Угол поворота кольца по модулю"),
  "ring.rotation.allowable": t("Allowable rotation of the ring", "Допускаемый угол поворота кольца"),

  "moment.increment": t("Increment of the moment", "Приращение изгибающего момента"),
  "moment.max": t("Largest bending moment", "Максимальный изгибающий момент"),
  rotation: t("Rigidity of the flange", "Жёсткость фланца"),
  "rotation.assembly": t("Rotation at assembly", "Угол поворота при затяжке"),
  "rotation.increment": t("Increment of the rotation", "Приращение угла поворота"),
  "rotation.total": t("Rotation in operation", "Угол поворота в рабочих условиях"),
  "rotation.largest": t("Largest rotation", "Наибольший угол поворота"),
  "rotation.allowable": t("Allowable rotation", "Допускаемый угол поворота"),

  ...combine(surfaces, {
    "*.hoop.assembly": t("Hoop stress {place}", "Окружное напряжение {place}"),
    "*.meridional.increment": t("Meridional stress increment {place}", "Приращение меридионального напряжения {place}"),
    "*.hoop.increment": t("Hoop stress increment {place}", "Приращение окружного напряжения {place}"),
    "*.meridional.total": t("Total meridional stress {place}", "Суммарное меридиональное напряжение {place}"),
    "*.hoop.total": t("Total hoop stress {place}", "Суммарное окружное напряжение {place}"),
    "*.equivalent": t("Equivalent stress {place}", "Эквивалентное напряжение {place}"),
  }),
  ...combine(
    { hub: HUB, shell: SHELL },
    {
      "*.bending.assembly": t("Bending stress {place} at assembly", "Изгибное напряжение {place} при затяжке"),
      "*.bending.operating": t("Bending stress {place} in operation", "Изгибное напряжение {place} в рабочих условиях"),
      "*.bending.increment": t("Bending stress increment {place}", "Приращение изгибного напряжения {place}"),
      "*.membrane": t("Meridional membrane stress {place}", "Меридиональное мембранное напряжение {place}"),
      "*.leewardMembrane": t(
        "The same {place}, where the moment compresses it",
        "То же {place} со стороны, сжатой моментом",
      ),
    },
  ),
  ...combine(
    {
      hub: HUB,
      shell: SHELL,
      ring: t("in the loose ring", "в свободном кольце"),
      plate: t("in the flange ring", "в тарелке"),
    },
    {
      "*.stress.assembly": t("Design stress {place} at assembly", "Расчётное напряжение {place} при затяжке"),
      "*.stress.operating": t("Design stress {place} in operation", "Расчётное напряжение {place} в рабочих условиях"),
      "*.allowable.assembly": t("Allowable stress {place} at assembly", "Допускаемое напряжение {place} при затяжке"),
      "*.allowable.operating": t(
        "Allowable stress {place} in operation",
        "Допускаемое напряжение {place} в рабочих условиях",
      ),
    },
  ),
  "shell.bending.max": t("Bending stress in the shell", "Изгибное напряжение в обечайке"),
  "shell.meridional": t("Meridional stress in the shell", "Меридиональное напряжение в обечайке"),
  "shell.hoop": t("Hoop stress in the shell", "Окружное напряжение в обечайке"),
  "shell.hoopMembrane": t("Hoop membrane stress in the shell", "Окружное мембранное напряжение в обечайке"),
  "shell.membraneStress": t("Largest membrane stress", "Наибольшее мембранное напряжение"),
  "shell.membraneAllowable": t("Allowable membrane stress", "Допускаемое мембранное напряжение"),

  fatigue: t("Low-cycle fatigue of the flange", "Малоцикловая прочность фланца"),
  "fatigue.concentration": t("Stress concentration at the fillet", "Коэффициент концентрации напряжений в галтели"),
  "fatigue.factorA": t("Fatigue curve coefficient A", "Коэффициент A кривой усталости"),
  "fatigue.factorB0": t("Fatigue curve coefficient B before its cap", "Коэффициент B кривой усталости до ограничения"),
  "fatigue.damage": t("Cumulative damage", "Накопленное повреждение"),
  ...combine(WHEN, {
    "moment.*": t("Bending moment {place}", "Изгибающий момент {place}"),
    "plate.radial.*": t("Radial stress in the flange ring {place}", "Радиальное напряжение в тарелке {place}"),
    "plate.hoop.*": t("Hoop stress in the flange ring {place}", "Окружное напряжение в тарелке {place}"),
    "fatigue.shellRange.*": t("Stress range in the shell {place}", "Размах напряжений в обечайке {place}"),
    "fatigue.amplitude.*": t("Stress amplitude {place}", "Амплитуда напряжений {place}"),
    "fatigue.factorB.*": t("Fatigue curve coefficient B {place}", "Коэффициент B кривой усталости {place}"),
    "fatigue.allowableCycles.*": t("Allowable cycles {place}", "Допускаемое число циклов {place}"),
    "hub.*": t("Strength of the hub {place}", "Прочность втулки {place}"),
    "shell.*": t("Strength of the shell {place}", "Прочность обечайки {place}"),
    "ring.*": t("Strength of the loose ring {place}", "Прочность свободного кольца {place}"),
    "plate.*": t("Strength of the flange ring {place}", "Прочность тарелки {place}"),
  }),
};
