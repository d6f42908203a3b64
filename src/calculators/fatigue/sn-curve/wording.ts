import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { commonLabels, ENDURANCE_LIMIT, KNEE, RUSSIAN_SYMBOLS, SLOPE } from "../common.ts";

export const TRENDS = {
  crossed: t("the lines cross", "линии пересекаются"),
  parallel: t("the lines are parallel", "линии параллельны"),
  diverging: t("the lines diverge towards low loads", "линии расходятся к малым нагрузкам"),
  converging: t("the lines converge towards low loads", "линии сходятся к малым нагрузкам"),
};

export const words = {
  curve: t("S-N curve", "Кривая усталости"),
  bounds: t("Confidence bounds", "Доверительные границы"),
  linearity: t("Test of linearity", "Проверка линейности"),
  enduranceLimit: ENDURANCE_LIMIT,
  lives: t("Life at given amplitudes", "Долговечность при заданных амплитудах"),
  strengths: t("Finite-life strength", "Пределы ограниченной выносливости"),
  requirement: t("Required life", "Требуемая долговечность"),
  comparison: t("Comparison of two variants", "Сравнение двух вариантов"),
  diagram: t("Limit-amplitude diagram", "Диаграмма предельных амплитуд"),
  model: t(
    "lg N is normally distributed about the line A − m·lg σ, with the deviation s.",
    "Величина lg N распределена нормально около прямой A − m·lg σ со среднеквадратическим отклонением s.",
  ),
  probit: t("probit regression", "пробит-анализ"),
  highestRunout: t("highest run-out below every failure", "наибольший уровень без разрушений"),
  usualKnee: t(
    "7.1.2 expects the knee at 2·10⁶ to 10⁷ cycles, and none for non-ferrous metals, heat and corrosion.",
    "По п. 7.1.2 перелом ожидается при 2·10⁶–10⁷ циклов; у цветных металлов, при нагреве и коррозии его нет.",
  ),
  median: t("median", "медиана"),
  band: t("band of the median", "границы медианы"),
  toleranceLine: t("lower limit, P = {P}, γ = {gamma}", "нижняя граница, P = {P}; γ = {gamma}"),
  failures: t("failures", "разрушения"),
  runouts: t("run-outs", "без разрушения"),
  variantB: t("variant B", "вариант Б"),
  limitRule: t("endurance limit", "предел выносливости"),
  requiredMark: t("required", "требование"),
  fittedLine: t("fitted line", "линия регрессии"),
  series: t("test series", "серии испытаний"),
  validRanking: t("The test ranks the two variants validly.", "По результатам испытаний варианты можно сравнивать."),
  invalidRanking: t(
    "The ranking may not hold in service: test at lower levels.",
    "В эксплуатации соотношение вариантов может оказаться иным: следует снизить уровни нагрузки при испытаниях.",
  ),
  noLimitRanking: t(
    "No ranking of the variants' endurance limits follows from their finite lives (7.2.5).",
    "Из сравнения долговечностей не следует соотношение пределов выносливости вариантов (п. 7.2.5).",
  ),
  approximateBounds: t(
    "With run-outs the confidence bounds are approximate.",
    "При наличии неразрушившихся образцов доверительные границы приближённые.",
  ),
  noLimit: t(
    "These tests do not determine an endurance limit.",
    "Предел выносливости по этим испытаниям не определяется.",
  ),

  runoutsIgnored: t(
    "Least squares leaves out the run-outs in `{field}`: {runouts}. `method: max-likelihood` uses them.",
    "Метод наименьших квадратов не учитывает неразрушившиеся образцы в `{field}`: {runouts}. Их учитывает `method: max-likelihood`.",
  ),
  kneeSuspected: t(
    "The run-outs in `{field}` raise the slope from {plain} to {slope}. They probably lie on the horizontal branch, and one line overstates long lives: use `method: least-squares` or `minAmplitude`.",
    "Неразрушившиеся образцы в `{field}` повышают показатель наклона с {plain} до {slope}. Вероятно, они лежат на горизонтальном участке, и одна прямая завышает большие долговечности: задайте `method: least-squares` или `minAmplitude`.",
  ),
  notLinear: t(
    "The failures depart from a straight line (p = {p}).",
    "Результаты значимо отклоняются от прямой (p = {p}).",
  ),
  bracketed: t(
    "The endurance limit is only bracketed: {limit} is the highest run-out below the lowest failure, at {failure}.",
    "Предел выносливости лишь ограничен с двух сторон: {limit} — наибольший уровень без разрушений, а наименьший с разрушением — {failure}.",
  ),
  extrapolated: t(
    "The curve is extrapolated to {outside}; the failures cover {lowest} to {highest}.",
    "Кривая экстраполирована до {outside}; разрушения получены при амплитудах от {lowest} до {highest}.",
  ),

  noTests: t(
    "is required: the test results; only `diagram` works without them",
    "обязательное поле: результаты испытаний; без них строится только `diagram`",
  ),
  tooFew: t(
    "failures on the line: {count}; at least 3 are needed",
    "разрушений на наклонном участке: {count}; нужно не меньше 3",
  ),
  oneLevel: t(
    "all failures are at one amplitude, which gives no slope; test a second level",
    "все разрушения получены при одной амплитуде, наклон не определить; испытайте второй уровень",
  ),
  noScatter: t(
    "the failures lie exactly on a line, so their scatter is unknown; give measured lives",
    "разрушения лежат точно на прямой, рассеяние не определить; задайте измеренные долговечности",
  ),
  rises: t(
    "life does not fall as the amplitude rises; check the columns",
    "долговечность не убывает с ростом амплитуды; проверьте столбцы",
  ),
  noMaximum: t(
    "the likelihood has no clear maximum; use `method: least-squares`",
    "максимум правдоподобия не найден; задайте `method: least-squares`",
  ),
  noOverlap: t(
    "the two variants' failures share no interval of amplitudes; test them at like levels",
    "у разрушений двух вариантов нет общего интервала амплитуд; испытайте их на близких уровнях",
  ),
  meanOrRatio: t("give exactly one of `mean` and `ratio`", "задайте ровно одно из полей `mean` и `ratio`"),
  staticRatio: t(
    "is 1, which is a static load; give another ratio",
    "равно 1, а это статическая нагрузка; задайте другое значение",
  ),
  oneMean: t("needs at least 2 different means (6.3.1)", "нужно не меньше двух разных средних значений (п. 6.3.1)"),
};

export const wording: Wording = {
  symbols: {
    ...RUSSIAN_SYMBOLS,
    N_b: "N_б",
    N_req: "N_тр",
    σ_req: "σ_тр",
    N_low: "N_н",
    n_r: "n_н",
    m_B: "m_Б",
    A_B: "A_Б",
  },
  labels: {
    ...commonLabels,
    failures: t("Failures on the line", "Число разрушившихся образцов"),
    runouts: t("Run-outs", "Число неразрушившихся образцов"),
    slope: SLOPE,
    intercept: t("Intercept of the line", "Свободный член уравнения"),
    lgDeviation: t("Deviation of lg N", "Среднеквадратическое отклонение lg N"),
    logLikelihood: t("Log-likelihood", "Логарифм функции правдоподобия"),
    scatterRatio: t("Scatter ratio", "Условная мера рассеяния"),
    freedom: t("Degrees of freedom", "Число степеней свободы"),
    boundDeviation: t("Deviation for the bounds", "Отклонение для расчёта границ"),
    studentQuantile: t("Student's quantile, two-sided", "Квантиль Стьюдента, двусторонний"),
    slopeError: t(
      "Standard error of the slope, in deviations",
      "Стандартная ошибка показателя наклона в долях отклонения",
    ),
    interceptError: t(
      "Standard error of the intercept, in deviations",
      "Стандартная ошибка свободного члена в долях отклонения",
    ),
    slopeLower: t("Lower bound of the slope", "Нижняя граница показателя наклона"),
    slopeUpper: t("Upper bound of the slope", "Верхняя граница показателя наклона"),
    interceptLower: t("Lower bound of the intercept", "Нижняя граница свободного члена"),
    interceptUpper: t("Upper bound of the intercept", "Верхняя граница свободного члена"),
    bandFactor: t("Factor of the band of the whole line", "Коэффициент доверительной области линии"),
    "linearity.levels": t("Levels with failures", "Число уровней с разрушениями"),
    "linearity.aboutLine": t("Sum of squares about the line", "Сумма квадратов отклонений от прямой"),
    "linearity.withinLevels": t("Sum of squares within the levels", "Сумма квадратов отклонений внутри уровней"),
    "linearity.f": t("Fisher's ratio", "Дисперсионное отношение"),
    "linearity.p": t("Its significance", "Достигнутый уровень значимости"),
    enduranceLimit: ENDURANCE_LIMIT,
    enduranceLgDeviation: t("Deviation of lg of the endurance limit", "Отклонение логарифма предела выносливости"),
    kneeCycles: KNEE,
    "at.lgLife": t("Mean of lg N", "Среднее значение lg N"),
    "at.error": t("Its standard error, in deviations", "Его стандартная ошибка в долях отклонения"),
    "at.toleranceQuantile": t(
      "Non-central Student's quantile t′(γ; ν, z/h)",
      "Квантиль нецентрального распределения Стьюдента t′(γ; ν; z/h)",
    ),
    "at.medianLife": t("Median life", "Медианная долговечность"),
    "at.medianLower": t("Lower bound of the median", "Нижняя граница медианы"),
    "at.medianUpper": t("Upper bound of the median", "Верхняя граница медианы"),
    "at.life": t("Life at the survival probability", "Долговечность при вероятности P"),
    "at.lowerLife": t("Lower tolerance life", "Нижняя толерантная граница"),
    "strength.median": t("Median strength", "Медианный предел ограниченной выносливости"),
    "strength.amplitude": t(
      "Strength at the survival probability",
      "Предел ограниченной выносливости при вероятности P",
    ),
    "compare.slope": t("Slope of variant B", "Показатель наклона варианта Б"),
    "compare.intercept": t("Intercept of variant B", "Свободный член варианта Б"),
    "compare.amplitudeLow": t("Lowest common amplitude", "Наименьшая общая амплитуда"),
    "compare.amplitudeHigh": t("Highest common amplitude", "Наибольшая общая амплитуда"),
    "compare.lifeRatioLow": t(
      "Life of B over A at the lowest common amplitude",
      "Отношение долговечностей Б и А при наименьшей общей амплитуде",
    ),
    "compare.lifeRatioHigh": t(
      "Life of B over A at the highest common amplitude",
      "Отношение долговечностей Б и А при наибольшей общей амплитуде",
    ),
    "compare.trend": t("Course of the two lines", "Взаимное положение линий"),
    "compare.crossAmplitude": t("Amplitude at which the lines cross", "Амплитуда в точке пересечения линий"),
    "comparison.met": t(
      "Lines are parallel or diverge (1 yes, 0 no)",
      "Линии параллельны или расходятся (1 — да, 0 — нет)",
    ),
    "diagram.reversedLimit": t("Fully reversed endurance limit", "Предел выносливости при симметричном цикле"),
    "diagram.sensitivity": t("Mean-stress sensitivity", "Коэффициент чувствительности к асимметрии цикла"),
    "diagram.pulsatingLimit": t("Pulsating endurance limit, as a maximum", "Предел выносливости при отнулевом цикле"),
    "diagram.means": t("Different means", "Число разных средних значений"),
    "check.life": t("Required life", "Требуемая долговечность"),
    "check.comparison": t("Valid comparison of the variants", "Правомерность сравнения вариантов"),
    "check.diagram.series": t("Enough series for the diagram", "Достаточное число серий для диаграммы"),
  },
};
