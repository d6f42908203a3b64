import { cpuSeconds, library } from "./measure.ts";

const BOLTS_IN_ALL = 100_000;

export default async function* () {
  const { check } = await library();
  const sheets = [{ thickness: 8 }, { thickness: 14 }, { thickness: 6 }];
  const secondsForRow = async (count: number) => {
    const rows = BOLTS_IN_ALL / count;
    const seconds = await cpuSeconds(async () => {
      for (let row = 0; row < rows; row++) {
        await check({
          calc: "bolt-row",
          force: 1000 + row,
          width: 50,
          bolts: { count, diameter: 12, pitch: 45 },
          sheets,
        });
      }
    });
    return seconds / rows;
  };
  await secondsForRow(100);
  const [short, long] = [await secondsForRow(100), await secondsForRow(1000)];
  const measure = `${(1000 * long).toFixed(1)} / ${(1000 * short).toFixed(2)} CPU ms`;
  yield { name: "row of 1000 bolts / row of 100", measure, figure: long / short, atMost: 15 };
}
