// json-logic-js computes in binary floating point, so some halves of a kopeck round the wrong way.
import jsonLogic from "json-logic-js";
import { lineOf, readPortfolios, readShares, writeLines } from "./files.js";
import { STEPS } from "./steps.js";

const PRICE = {
  if: STEPS.flatMap(({ clause, source, days }) => [
    { and: [{ var: source }, { "<=": [{ var: `${source}.age` }, days] }] },
    [clause, { "+": { var: `${source}.price` } }],
  ]),
};
const VALUE = { "*": [{ var: "quantity" }, { var: "price" }] };

const prices = new Map();
for (const share of readShares()) {
  const [clause, price] = jsonLogic.apply(PRICE, share);
  prices.set(share.id, { clause, price });
}
const lines = [];
for (const positions of readPortfolios()) {
  for (const position of positions) {
    const priced = prices.get(position.id);
    const value = jsonLogic.apply(VALUE, { quantity: position.quantity, price: priced.price });
    lines.push(lineOf(position, value.toFixed(2), priced));
  }
}
writeLines(lines);
