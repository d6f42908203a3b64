import { t } from "../../../sheet/text.ts";

export const METHODS = {
  "worst-case": t("worst case", "максимума-минимума"),
  probabilistic: t("probabilistic", "вероятностный"),
  "monte-carlo": t("Monte Carlo", "Монте-Карло"),
};
export const SHORT_METHODS = {
  ...METHODS,
  "worst-case": t("worst case", "макс.-мин."),
  probabilistic: t("probable", "вероятное"),
};

export const ALLOCATIONS = {
  "equal-tolerance": t("equal tolerances", "равных допусков"),
  "equal-grade": t("equal grade", "одного квалитета"),
  "equal-influence": t("equal influence", "равного влияния"),
};

export const sections = {
  closing: t("The closing link", "Замыкающее звено"),
  allocation: t("Allocation of tolerances", "Назначение допусков"),
  links: t("The chain with these tolerances", "Цепь с назначенными допусками"),
  worstCase: t("Worst case", "Метод максимума-минимума"),
  probable: t("Probabilistic method", "Вероятностный метод"),
  monteCarlo: t("Monte Carlo", "Метод Монте-Карло"),
  check: t("Check of the closing link", "Проверка замыкающего звена"),
  compensator: t("Compensator", "Компенсатор"),
};

export const figures = {
  diagram: t(
    "The chain, not to scale: increasing links above, decreasing below",
    "Схема размерной цепи (без масштаба): увеличивающие звенья вверху, уменьшающие внизу",
  ),
  zones: t("Zone of the closing link by each method", "Поле замыкающего звена по разным методам"),
  uncompensated: t("Zone of the closing link without the compensator", "Поле замыкающего звена без компенсатора"),
  shares: t("Shares of the links in the spread of the closing link", "Доли звеньев в рассеянии замыкающего звена"),
  histogram: t(
    "The closing link in the simulated assemblies",
    "Распределение замыкающего звена по результатам моделирования",
  ),
  share: t("Share", "Доля"),
  ofTolerance: t("of the worst-case tolerance", "в допуске"),
  ofVariance: t("of the variance", "в дисперсии"),
  closing: t("Closing link", "Замыкающее звено"),
  shareOfSamples: t("Share of samples", "Доля испытаний"),
  allowed: t("allowed", "задано"),
  found: t("found", "получено"),
};

export const remarks = {
  independent: t(
    "The links vary independently, and the parts are rigid and at one temperature.",
    "Размеры звеньев независимы, детали жёсткие и имеют одинаковую температуру.",
  ),
  derivatives: t(
    "The closing link is given by an expression. Each transfer ratio is its derivative by that link, found by a central difference.",
    "Замыкающее звено задано выражением. Передаточные отношения — его частные производные, найденные центральными разностями.",
  ),
  uncompensated: t(
    "The closing link is first found without the compensator.",
    "Замыкающее звено сначала определяется без компенсатора.",
  ),
  usualRisk: t("a risk of 0.27 %", "риск 0,27 %"),
  normalTails: t("the tails of the normal law", "по нормальному закону"),
  simulation: t("simulation", "моделирование"),
  sampled: t(
    "Each link is drawn from its own law, with a standard deviation of k·T/6, and no sample is discarded. The limits leave {tail} samples out at each end.",
    "Каждое звено разыгрывается по своему закону со средним квадратическим отклонением k·T/6, без отбраковки. За каждым из найденных пределов остаётся испытаний: {tail}.",
  ),
  unitTable: t("Table 7.1", "табл. 7.1"),
  roundedDown: t(
    "Each tolerance is this, rounded down to a whole µm if it is over 1 µm.",
    "Допуск каждого звена равен среднему с округлением вниз до целых мкм (если он больше 1 мкм).",
  ),
  byInfluence: t(
    "Each tolerance is this over the link's weight (|ξ|, or s·|ξ|·k by probability), rounded down to a whole µm if it is over 1 µm.",
    "Допуск звена равен этой величине, делённой на его вес (|ξ|, а в вероятностном методе s·|ξ|·k), с округлением вниз до целых мкм (если он больше 1 мкм).",
  ),
  byGrade: t(
    "The links start at IT{grade} ({units} units). While the closing tolerance is exceeded, the link of the coarsest grade with the largest effect is tightened by one grade, down to IT5.",
    "Исходный квалитет — IT{grade} (единиц допуска: {units}). Пока допуск замыкающего звена превышен, на один квалитет ужесточается звено самого грубого квалитета с наибольшим вкладом, но не точнее IT5.",
  ),
  adjustingLink: t("Adjusting link {name}", "Увязочное звено {name}"),
  pack: t(
    "The pack is one spacer of the smallest size and up to that many shims. If the part is fitted instead, its blank has the largest size, and the range is the most stock to remove.",
    "Набор состоит из постоянной прокладки наименьшего размера и сменных прокладок в количестве не более указанного. При пригонке заготовка имеет наибольший размер, а величина компенсации равна наибольшему припуску.",
  ),
  oneSize: t("One fixed size serves every assembly.", "Для всех сборок достаточно компенсатора одного размера."),
};

export const warnings = {
  wider: t(
    "The probable tolerance, {probable}, exceeds the worst case, {worst}. The probabilistic method overstates the spread of a few links that are not normal.",
    "Вероятный допуск, {probable}, больше допуска по методу максимума-минимума, {worst}. При малом числе звеньев с законами, отличными от нормального, вероятностный метод завышает рассеяние.",
  ),
  nonLinear: t(
    "The expression is far from linear within the tolerances, so the worst-case and probable limits are unreliable. Rely on method: monte-carlo.",
    "В пределах допусков выражение заметно нелинейно, поэтому методы максимума-минимума и вероятностный ненадёжны. Используйте method: monte-carlo.",
  ),
  unused: t("The expression does not use these links: {names}.", "В выражение не входят звенья: {names}."),
  fewSamples: t(
    "Samples beyond each limit: {tail}. That is too few to place the limits well; raise monteCarlo.samples.",
    "Испытаний за каждым пределом: {tail}. Этого мало для надёжной оценки пределов; увеличьте monteCarlo.samples.",
  ),
  tooTight: t(
    "The closing tolerance is exceeded even with every free link at IT5. Consider a compensator or selective assembly.",
    "Допуск замыкающего звена превышен даже при 5-м квалитете всех назначаемых звеньев. Рассмотрите компенсатор или селективную сборку.",
  ),
  noAdjusting: t(
    "The allocated zones do not bring the closing link between its limits. Mark one free link with adjusting: true, and its zone will be shifted to centre it.",
    "С назначенными полями допусков замыкающее звено выходит за заданные пределы. Отметьте одно из звеньев как увязочное (adjusting: true): его поле будет смещено.",
  ),
  negative: t(
    "The compensator would have to be thinner than nothing. Change a nominal size to make room for it.",
    "Размер компенсатора получается отрицательным. Измените номинальный размер одного из звеньев.",
  ),
};

export const refusals = {
  dimension: t(
    "{text} is not a dimension; write it in mm as 60 ±0.14, 40 +0.1/-0.05, 5 -0.075 or 48 h11",
    "{text} — не размер; пишите в мм: 60 ±0,14, 40 +0,1/-0,05, 5 -0,075 или 48 h11",
  ),
  longName: t("is longer than {limit} characters", "длиннее {limit} знаков"),
  nameTwice: t(
    "{name} already names another link; give each its own name",
    "обозначение {name} уже занято другим звеном",
  ),
  notWith: t(
    "cannot be given with {other}; keep one of the two",
    "нельзя задавать вместе с {other}; оставьте что-то одно",
  ),
  noSize: t(
    "is required: the nominal size, or a dimension such as 60 ±0.14",
    "обязательное поле: номинальный размер или dimension, например 60 ±0,14",
  ),
  free: t(
    "the link has no tolerance; give upper and lower, class, general or a dimension such as 60 ±0.14, or set allocate",
    "у звена нет допуска; задайте upper и lower, class, general или dimension (например 60 ±0,14) либо включите allocate",
  ),
  belowLower: t(
    "is {upper}; it must be at least {other}, {lower}",
    "задано {upper}; должно быть не меньше {other}: {lower}",
  ),
  noDirection: t(
    "is required: increasing or decreasing; or give ratio, or closing.expression",
    "обязательное поле: increasing или decreasing; либо задайте ratio или closing.expression",
  ),
  withExpression: t(
    "follows from closing.expression; remove it",
    "определяется выражением closing.expression; уберите это поле",
  ),
  angularAlone: t("an angular link needs closing.expression", "для углового звена нужно выражение closing.expression"),
  angularForm: t(
    "is for lengths; give an angular link size, upper and lower",
    "относится к длинам; для углового звена задайте size, upper и lower",
  ),
  adjusting: t(
    "only one link can be the adjusting one, and it must have no tolerance of its own",
    "увязочным может быть только одно звено, и допуск у него не задаётся",
  ),
  point: t("{name} = {size}", "{name} = {size}"),
  notFinite: t("has no finite value at {point}", "не имеет конечного значения при {point}"),
  tooManyDraws: t("must be at most {most} for {links} links", "при числе звеньев {links} должно быть не больше {most}"),
  nothingFree: t(
    "every link already has a tolerance; give a link only its size",
    "у всех звеньев допуски уже заданы; оставьте у звена только size",
  ),
  bothLimits: t("needs both closing.min and closing.max", "нужны оба предела: closing.min и closing.max"),
  freeAngle: t(
    "cannot give a tolerance to an angular link; give its upper and lower",
    "угловому звену допуск не назначается; задайте его upper и lower",
  ),
  noInfluence: t(
    "the link's transfer ratio is 0, so no tolerance can be allocated to it; give it one",
    "передаточное отношение звена равно 0, и назначить ему допуск нельзя; задайте допуск сами",
  ),
  noGrade: t(
    "equal-grade needs a size over 0 and up to {limit} mm; give this link a tolerance, or allocate another way",
    "для способа одного квалитета нужен размер свыше 0 до {limit} мм; задайте допуск этого звена или выберите другой способ",
  ),
  nothingLeft: t(
    "the links with given tolerances take {used} µm of the {whole} allowed, and leave nothing to allocate; widen the limits or tighten those links",
    "звенья с заданными допусками занимают {used} мкм из допустимых {whole}, и распределять нечего; расширьте пределы или ужесточите эти звенья",
  ),
  coarseCompensator: t(
    "must be less than closing.max − closing.min",
    "должно быть меньше разности closing.max − closing.min",
  ),
};
