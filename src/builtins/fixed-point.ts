/** exp and ln in binary fixed point: the integer n stands for n / 2^192. Results are good to about 50 digits. */
export const BITS = 192n;
export const UNIT = 1n << BITS;

/** Three tables of 8 bits each leave an argument under 2^-24, for which seven terms of a series are enough. */
const STAGES = [8n, 16n, 24n].map((bits) => ({
  shift: BITS - bits,
  exponentials: new Map<bigint, bigint>(),
  logarithms: new Map<bigint, { readonly logarithm: bigint; readonly reciprocal: bigint }>(),
}));
const EXP_TERMS = [720n, 120n, 24n, 6n, 2n, 1n, 1n].map((factorial) => UNIT / factorial);
const LN_TERMS = [7n, -6n, 5n, -4n, 3n, -2n, 1n].map((divisor) => UNIT / divisor);

function horner(terms: readonly bigint[], x: bigint): bigint {
  let sum = 0n;
  for (const term of terms) sum = ((sum * x) >> BITS) + term;
  return sum;
}

/** Σ xⁿ / n!, for x ≥ 0. */
function expBySeries(x: bigint): bigint {
  let sum = 0n;
  for (let term = UNIT, n = 1n; term > 0n; term = ((term * x) >> BITS) / n++) sum += term;
  return sum;
}

/** 2 Σ zⁿ / n over odd n, where z = (x − 1) / (x + 1), for x ≥ 1. */
function lnBySeries(x: bigint): bigint {
  const z = ((x - UNIT) << BITS) / (x + UNIT);
  const square = (z * z) >> BITS;
  let sum = 0n;
  for (let power = z, n = 1n; power > 0n; power = (power * square) >> BITS, n += 2n) sum += power / n;
  return 2n * sum;
}

const LN_2 = lnBySeries(2n * UNIT);
export const LN_10 = 3n * LN_2 + lnBySeries((5n * UNIT) / 4n);

/** For 0 ≤ x < ln 10. */
export function fixedExp(x: bigint): bigint {
  let product = UNIT;
  let rest = x;
  for (const { shift, exponentials } of STAGES) {
    const index = rest >> shift;
    const part = index << shift;
    let factor = exponentials.get(index);
    if (factor === undefined) {
      factor = expBySeries(part);
      exponentials.set(index, factor);
    }
    product = (product * factor) >> BITS;
    rest -= part;
  }
  return (product * horner(EXP_TERMS, rest)) >> BITS;
}

/** For 1 ≤ x < 10. */
export function fixedLn(x: bigint): bigint {
  let sum = 0n;
  let rest = x;
  for (; rest >> BITS > 1n; rest >>= 1n) sum += LN_2;
  for (const { shift, logarithms } of STAGES) {
    const index = rest >> shift;
    let entry = logarithms.get(index);
    if (!entry) {
      const part = index << shift;
      // Rounded up, so that the rest never falls under 1.
      entry = { logarithm: lnBySeries(part), reciprocal: (UNIT * UNIT + part - 1n) / part };
      logarithms.set(index, entry);
    }
    sum += entry.logarithm;
    rest = (rest * entry.reciprocal) >> BITS;
  }
  const excess = rest - UNIT;
  return sum + ((excess * horner(LN_TERMS, excess)) >> BITS);
}
