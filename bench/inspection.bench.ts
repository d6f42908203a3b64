import { cpuSeconds, library } from "./measure.ts";

/** Ten times the points over the same length: the Gaussian filter's window grows tenfold too. */
export default async function* () {
  const { check } = await library();
  for (const filter of ["line", "gaussian"]) {
    const seconds = async (points: number) => {
      const heights = Float64Array.from(
        { length: points },
        (_, at) => Math.sin((900 * at) / points) + 0.1 * Math.sin(at),
      );
      const run = () => check({ calc: "roughness", filter, profile: { step: 5.6 / points, heights } });
      return Math.min(await cpuSeconds(run), await cpuSeconds(run), await cpuSeconds(run));
    };
    const [large, small] = [await seconds(1e6), await seconds(1e5)];
    const measure = `${large.toFixed(3)} / ${small.toFixed(3)} CPU s`;
    yield { name: `roughness, ${filter}: 10^6 / 10^5 points`, measure, figure: large / small, atMost: 15 };
  }
}
