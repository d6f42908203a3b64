import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

export interface Random {
  /** In [0, 1), with 53 random bits. The same on every platform. */
  uniform(): number;
  /** Standard normal. */
  normal(): number;
}

/** MurmurHash3's finaliser: one to one, and each input bit reaches every output bit. */
function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/**
 * The xoroshiro128+ sequence of a seed and a stream, both whole numbers from 0 to 2³² − 1. The pair is hashed into
 * the state, so any stream starts at once and work may be split among workers in any way.
 * Saved cases rely on the sequence: it must never change.
 */
export function createRandom(seed: number, stream = 0): Random {
  const state = [1, 2, 3, 4].map((word) => scramble(scramble(seed + word * 0x9e3779b9) + scramble(stream ^ word)));
  const generator = xoroshiro128plusFromState(state);
  const uniform = () => uniformFloat64(generator);
  // Box and Muller's transform. 1 − u is never zero.
  const normal = () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
  return { uniform, normal };
}
