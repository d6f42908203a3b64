export const MAX_BLOCKS = 10;

/**
 * The fewest of `blocks` that add up to `size`, ascending; among equals, the stack with the larger largest block, and
 * so on down. All in whole micrometres. The hand rule (clear the last digit first) is not always fewest.
 */
export function fewestBlocks(blocks: readonly number[], size: number): number[] | undefined {
  const sorted = blocks.filter((block) => block <= size).sort((left, right) => left - right);
  const words = (size >> 5) + 1;
  // For each count: the sums that it reaches, as bits, and how many of the smallest blocks it takes to reach each.
  const levels = Array.from({ length: MAX_BLOCKS + 1 }, () => ({
    sums: new Int32Array(words),
    needs: new Uint16Array(words * 32),
  }));
  const level = (count: number) => levels[count] as (typeof levels)[0];
  const reaches = (count: number, sum: number) =>
    sum >= 0 && (((level(count).sums[sum >> 5] as number) >>> (sum & 31)) & 1) === 1;
  level(0).sums[0] = 1;

  sorted.forEach((block, index) => {
    const [skip, shift] = [block >> 5, block & 31];
    for (let count = Math.min(MAX_BLOCKS, index + 1); count > 0; count--) {
      const from = level(count - 1).sums;
      const { sums, needs } = level(count);
      const last = Math.min(words - 1, (count * block) >> 5);
      for (let word = skip; word <= last; word++) {
        const carried = shift > 0 && word > skip ? (from[word - skip - 1] as number) >>> (32 - shift) : 0;
        let fresh = (((from[word - skip] as number) << shift) | carried) & ~(sums[word] as number);
        sums[word] = (sums[word] as number) | fresh;
        for (; fresh !== 0; fresh &= fresh - 1) needs[word * 32 + 31 - Math.clz32(fresh & -fresh)] = index + 1;
      }
    }
  });

  const fewest = levels.findIndex((_, count) => reaches(count, size));
  if (fewest < 0) return undefined;
  const stack: number[] = [];
  let rest = size;
  for (let index = sorted.length - 1; stack.length < fewest; index--) {
    const [block, others] = [sorted[index] as number, fewest - stack.length - 1];
    if (!reaches(others, rest - block) || (level(others).needs[rest - block] as number) > index) continue;
    stack.unshift(block);
    rest -= block;
  }
  return stack;
}
