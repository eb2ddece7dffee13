// The yardstick: clause 12 of tkb for shares in roubles, and nothing else.
import Decimal from "decimal.js";
import { lineOf, readPortfolios, readShares, writeLines } from "./files.js";

function priceOf({ id, market, average, expert }) {
  const under = (clause, { price }) => ({ clause, price: new Decimal(price) });
  if (market?.age === 0) return under("12.a", market);
  if (average?.age === 0) return under("12.b", average);
  if (market?.age <= 10) return under("12.c", market);
  if (average?.age <= 10) return under("12.d", average);
  if (expert?.age <= 30) return under("12.e", expert);
  throw new Error(`${id} has no price`);
}

const prices = new Map(readShares().map((share) => [share.id, priceOf(share)]));
const lines = [];
for (const positions of readPortfolios()) {
  for (const position of positions) {
    const priced = prices.get(position.id);
    lines.push(lineOf(position, priced.price.times(position.quantity).toFixed(2, Decimal.ROUND_HALF_UP), priced));
  }
}
writeLines(lines);
