// A decision table prices each share, and a second decision values each position, a portfolio at a time.
import { ZenEngine } from "@gorules/zen-engine";
import { lineOf, readPortfolios, readShares, writeLines } from "./files.js";
import { STEPS } from "./steps.js";

const engine = new ZenEngine();

function decision(type, content) {
  const nodes = [{ type: "inputNode" }, { type, content }, { type: "outputNode" }];
  return engine.createDecision({
    nodes: nodes.map((node, position) => ({ ...node, id: `${position}`, name: node.type })),
    edges: [0, 1].map((from) => ({ id: `edge${from}`, sourceId: `${from}`, targetId: `${from + 1}` })),
  });
}

const pricing = decision("decisionTableNode", {
  hitPolicy: "first",
  inputs: [{ id: "when", name: "when" }],
  outputs: ["clause", "price"].map((field) => ({ id: field, name: field, field })),
  rules: STEPS.map(({ clause, source, days }) => ({
    _id: clause,
    when: `${source} != null and ${source}.age <= ${days}`,
    clause: `"${clause}"`,
    price: `number(${source}.price)`,
  })),
});
const valuing = decision("expressionNode", {
  expressions: [{ id: "values", key: "values", value: "map(positions, round(#.quantity * #.price, 2))" }],
});

const prices = new Map(
  await Promise.all(readShares().map(async (share) => [share.id, (await pricing.evaluate(share)).result])),
);
const portfolios = [...readPortfolios()].map(async (positions) => {
  const context = { positions: positions.map(({ id, quantity }) => ({ quantity, price: prices.get(id).price })) };
  const { values } = (await valuing.evaluate(context)).result;
  return positions.map((position, index) => lineOf(position, values[index].toFixed(2), prices.get(position.id)));
});
writeLines((await Promise.all(portfolios)).flat());
