import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { PART_LABELS, PART_SYMBOLS } from "../common/wording.ts";

export const TABLE = t("handbook table", "таблица справочника");

const NEEDED = t("Film coefficient required", "Необходимый коэффициент толщины слоя");
const AT_TABLE_END = t("Load coefficient at the end of the table", "Коэффициент нагруженности на границе таблицы");

export const wording: Wording = {
  labels: {
    ...PART_LABELS,
    pressure: t("Mean pressure", "Среднее давление"),
    angularSpeed: t("Angular speed", "Угловая скорость"),
    surfaceSpeed: t("Surface speed", "Окружная скорость"),
    lengthRatio: t("Length ratio", "Относительная длина"),
    loadCoefficientAtMin: AT_TABLE_END,
    loadCoefficientAtMax: AT_TABLE_END,
    "clearance.empirical": t(
      "Clearance by the rule of thumb, for information",
      "Зазор по эмпирической формуле (справочно)",
    ),
    "clearance.scale": t("Clearance at a load coefficient of 1", "Зазор при коэффициенте нагруженности, равном 1"),
    "clearance.scaleAtMax": t(
      "The same with the viscosity at the greatest clearance",
      "То же для вязкости при наибольшем зазоре",
    ),
    "clearance.optimum": t("Optimum clearance", "Оптимальный зазор"),
    "clearance.functionalMin": t("Least functional clearance", "Наименьший функциональный зазор"),
    "clearance.functionalMax": t("Greatest functional clearance", "Наибольший функциональный зазор"),
    "clearance.wearReserve": t("Wear reserve", "Запас на износ"),
    "clearance.min": t("Full film at the least clearance", "Жидкостное трение при наименьшем зазоре"),
    "clearance.max": t("Full film at the greatest clearance", "Жидкостное трение при наибольшем зазоре"),
    "film.required": t("Film required", "Необходимая толщина масляного слоя"),
    "film.best": t("Thickest film attainable", "Наибольшая достижимая толщина слоя"),
    "film.attainable": t("A full film is attainable", "Возможность жидкостного трения"),
    "film.peakCoefficient": t("Greatest film coefficient", "Наибольший коэффициент толщины слоя"),
    "film.coefficientAtMin": NEEDED,
    "film.coefficientAtMax": NEEDED,
    "film.atMinClearance": t("Film at the least clearance", "Толщина слоя при наименьшем зазоре"),
    "film.atMaxClearance": t("Film at the greatest clearance", "Толщина слоя при наибольшем зазоре"),
    "eccentricity.optimum": t(
      "Eccentricity ratio of the thickest film",
      "Относительный эксцентриситет при наибольшем слое",
    ),
    "eccentricity.functionalMin": t(
      "Least eccentricity ratio allowed",
      "Наименьший допустимый относительный эксцентриситет",
    ),
    "eccentricity.functionalMax": t(
      "Greatest eccentricity ratio allowed",
      "Наибольший допустимый относительный эксцентриситет",
    ),
    "eccentricity.atMinClearance": t(
      "Eccentricity ratio at the least clearance",
      "Относительный эксцентриситет при наименьшем зазоре",
    ),
    "eccentricity.atMaxClearance": t(
      "Eccentricity ratio at the greatest clearance",
      "Относительный эксцентриситет при наибольшем зазоре",
    ),
  },
  symbols: {
    ...PART_SYMBOLS,
    S_opt: "S_опт",
    h_opt: "h_опт",
    A_opt: "A_опт",
    χ_opt: "χ_опт",
    S_w: "S_и",
    S_e: "S_э",
    k_h: "k_ж",
  },
};

export const sections = {
  duty: t("Duty of the bearing", "Режим работы подшипника"),
  film: t("Oil film", "Масляный слой"),
  functional: t("Functional clearances", "Функциональные зазоры"),
  check: t("Check of the fit", "Проверка посадки"),
};

export const plot = {
  caption: t("Thickness of the oil film against the clearance", "Толщина масляного слоя в зависимости от зазора"),
  clearance: t("Diametral clearance", "Диаметральный зазор"),
  film: t("Least film thickness", "Наименьшая толщина слоя"),
  first: t("viscosity at the least clearance", "вязкость при наименьшем зазоре"),
  second: t("viscosity at the greatest clearance", "вязкость при наибольшем зазоре"),
  fit: t("clearances of {name}", "зазоры посадки {name}"),
};

export const messages = {
  eccentricity: t("Eccentricity ratio", "Относительный эксцентриситет"),
  loadCoefficient: t("Load coefficient", "Коэффициент нагруженности"),
  filmCoefficient: t("Film coefficient", "Коэффициент толщины слоя"),
  coefficients: t(
    "Coefficients of a 180° bearing at this length ratio",
    "Коэффициенты подшипника с углом охвата 180° при данной длине",
  ),
  howTabulated: t(
    "The load coefficient C is interpolated in the length ratio. The film coefficient A = (1 − χ)·√C is taken as linear in χ between the rows. The film is B·A/2, and the clearance B·A/(1 − χ).",
    "Коэффициент нагруженности C интерполирован по относительной длине. Коэффициент A = (1 − χ)·√C между строками принят линейным по χ. Толщина слоя равна B·A/2, зазор — B·A/(1 − χ).",
  ),
  whereA: t("where A has the required value", "при котором A равен необходимому"),
  whereS: t("where B·A/(1 − χ) equals the clearance", "при котором B·A/(1 − χ) равно зазору"),
  tableEndsMin: t(
    "The film is still thick enough at χ = {at}, where the table ends. That sets the limit: a more nearly centred shaft may whirl.",
    "При χ = {at}, на границе таблицы, толщина слоя ещё достаточна. Эта граница и принята: при меньшем эксцентриситете возможны автоколебания вала.",
  ),
  tableEndsMax: t(
    "The film is still thick enough at χ = {at}, where the table ends. That sets the limit.",
    "При χ = {at}, на границе таблицы, толщина слоя ещё достаточна. Эта граница и принята.",
  ),
  beyond: t(
    "A clearance of {S} is outside the range of the method, so no film is given for it.",
    "Зазор {S} лежит вне области применения метода, поэтому толщина слоя для него не определена.",
  ),
  noFilm: t(
    "No clearance gives a full film, so no fit is selected or checked. A thicker oil, smoother surfaces or a larger bearing would help.",
    "Жидкостное трение не достигается ни при каком зазоре, поэтому посадка не подбирается и не проверяется. Помогут более вязкое масло, меньшая шероховатость или большие размеры подшипника.",
  ),
  lengthRatio: t(
    "is {ratio} of the diameter; the table covers 0.4 to 1.5. For another length give loadCurve",
    "составляет {ratio} диаметра; таблица охватывает от 0,4 до 1,5. Для другой длины задайте loadCurve",
  ),
  leftOut: t(
    "The load is steady and the parts are rigid and aligned. There is no heat balance: the viscosity is the user's, and thermal growth is not included.",
    "Нагрузка постоянна, детали жёсткие и соосные. Тепловой расчёт не выполняется: вязкость задаёт пользователь, температурное изменение зазора не учитывается.",
  ),
};
