import type { Calculation } from "../calculators/calculate.ts";
import { Quantity } from "../sheet/quantity.ts";
import type { Column } from "../sheet/record.ts";
import { fill, type Language, say, t, uncapitalised } from "../sheet/text.ts";
import type { Trial } from "./trials.ts";
import { columnOf, readCell } from "./values.ts";

const CHOSEN_ANEW = t(
  "This result is not the same in all samples: {name} ({value} at the means, another in {count}). If the calculator chose it, each sample was designed anew, and the chances are not those of one design: give it in the case.",
  "Этот результат не одинаков во всех реализациях: {name} ({value} при средних значениях; реализаций с другим: {count}). Если его подбирает программа, то каждая реализация спроектирована заново и вероятности не относятся к одной конструкции: задайте его в исходных данных.",
);
const MET_EXACTLY = t(
  "This figure is exactly 1 in {count} samples: {name}. If the calculator sets something to just meet that check, each sample was designed anew, and the chances are not those of one design: give it in the case.",
  "Эта величина равна ровно 1 (реализаций: {count}): {name}. Если программа что-то назначает из этого условия, то каждая реализация спроектирована заново и вероятности не относятся к одной конструкции: задайте это в исходных данных.",
);

/**
 * Some calculators choose what a case leaves open: a fit, a thread, a preload. Under scatter they choose it for each
 * sample, and nothing ever fails. The signs are a main result that is a word and changes, and a check met exactly.
 */
export class RedesignWatch {
  readonly columns: readonly Column[];
  private readonly central: readonly (number | string | undefined)[];
  private readonly counts: number[];
  private readonly language: Language;

  constructor(central: Calculation, language: Language) {
    const { highlights, checks } = central.record;
    const words = highlights.filter((result) => !(result instanceof Quantity));
    const exact = checks.filter(({ utilisation }) => utilisation === 1);
    this.columns = [
      ...words.map((word) => columnOf(central, word.id, word, language)),
      ...exact.map((check) => columnOf(central, `utilisation.${check.id}`, check, language)),
    ];
    this.central = this.columns.map((column) => readCell(central, column));
    this.counts = this.columns.map(() => 0);
    this.language = language;
  }

  add({ cells }: Trial): void {
    cells.forEach((cell, at) => {
      const isSign = this.central[at] === 1 ? cell === 1 : cell !== this.central[at];
      if (isSign) this.counts[at] = (this.counts[at] as number) + 1;
    });
  }

  get warnings(): { code: string; message: string; count: number }[] {
    return this.columns.flatMap(({ label }, at) => {
      const [value = "", count = 0] = [this.central[at], this.counts[at]];
      const facts = { name: uncapitalised(say(label, this.language)), value, count };
      const message = say(fill(value === 1 ? MET_EXACTLY : CHOSEN_ANEW, facts), this.language);
      return count > 0 ? [{ code: "designed-anew", message, count }] : [];
    });
  }
}
