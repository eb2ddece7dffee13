// Math.exp and Math.log may differ between machines in the last bit. These use only + − × ÷, which may not, so a search
// takes the same path everywhere. Each is within `FUNCTION_ERROR` of the true value, relatively.

export const FUNCTION_ERROR = 4 * Number.EPSILON;

/** ln 2 in two parts, the first of so few bits that its whole multiples are exact. */
const LN_2_HIGH = 0.6931471803691238;
const LN_2_LOW = 1.9082149292705877e-10;
const EXPONENT_BIAS = 1023;

const POWERS_OF_TWO = new Float64Array(2 * EXPONENT_BIAS + 1);
POWERS_OF_TWO[0] = Number.MIN_VALUE * 0x8000000000000;
for (let at = 1; at < POWERS_OF_TWO.length; at++) POWERS_OF_TWO[at] = 2 * (POWERS_OF_TWO[at - 1] as number);

const bits = new DataView(new ArrayBuffer(8));

/** Zero below e^-700, and infinite above e^700. */
export function floatExp(x: number): number {
  if (x > 700) return Number.POSITIVE_INFINITY;
  if (x < -700) return 0;
  const twos = Math.floor(x * Math.LOG2E + 0.5);
  const r = x - twos * LN_2_HIGH - twos * LN_2_LOW;
  const tail =
    1 / 40320 + r * (1 / 362880 + r * (1 / 3628800 + r * (1 / 39916800 + r * (1 / 479001600 + r / 6227020800))));
  const series =
    1 + r * (1 + r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r * (1 / 720 + r * (1 / 5040 + r * tail)))))));
  return series * (POWERS_OF_TWO[twos + EXPONENT_BIAS] as number);
}

/** For x from 10^-307 up. */
export function floatLn(x: number): number {
  if (x === Number.POSITIVE_INFINITY) return x;
  bits.setFloat64(0, x);
  const biased = bits.getUint16(0) >> 4;
  let twos = biased - EXPONENT_BIAS;
  let mantissa = x / (POWERS_OF_TWO[biased] as number);
  if (mantissa > Math.SQRT2) {
    mantissa /= 2;
    twos++;
  }
  const z = (mantissa - 1) / (mantissa + 1);
  const w = z * z;
  const tail = 1 / 13 + w * (1 / 15 + w * (1 / 17 + w * (1 / 19 + w / 21)));
  const series = 1 + w * (1 / 3 + w * (1 / 5 + w * (1 / 7 + w * (1 / 9 + w * (1 / 11 + w * tail)))));
  return twos * LN_2_HIGH + (2 * z * series + twos * LN_2_LOW);
}
