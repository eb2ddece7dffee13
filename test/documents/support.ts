import { strFromU8, unzipSync } from "fflate";
import { choose, versionOf } from "../../src/methodology/open.ts";
import { htmlBody } from "../../src/report/documents/html/write.ts";
import { versionDocument } from "../../src/report/documents/version/document.ts";
import { sourceOf } from "../support/valuing.ts";

/** What a reader sees, with a bar after each cell and paragraph. */
export const textOf = (html) =>
  html
    .replace(/<style>.*?<\/style>/s, "")
    .replace(/(<\/(td|th|p|h\d)>\s*)+/g, " | ")
    .replace(/<[^>]*>/g, "")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, " ");

export const partsOf = (docx) =>
  Object.fromEntries(Object.entries(unzipSync(docx)).map(([name, bytes]) => [name, strFromU8(bytes)]));

export function rendered(yaml, language = "en", version = undefined) {
  const chosen = choose(sourceOf(yaml), version);
  return versionDocument(chosen.methodology, versionOf(chosen), language);
}

export const renderedText = (...given) => textOf(htmlBody(rendered(...given)));

/** A small methodology with a waterfall, a total, and one amendment. */
export const FUND = `format: 1
id: fund
title: { en: Fund rules, ru: Правила фонда }
effective: 2025-01-01
tags:
  market: { en: Market, ru: Рыночная }
  model: { en: Model, ru: Расчётная }
tables:
  lots:
    title: { en: Lots, ru: Лоты }
    key: [book, id]
    columns:
      book: { type: text, required: true, title: { en: Book, ru: Портфель } }
      id: { type: text, required: true, title: { en: Code, ru: Код } }
      quote: { type: number, title: { en: Quote, ru: Котировка } }
      cost: { type: number, title: { en: Cost, ru: Затраты } }
subjects: { lot: lots }
parameters:
  least: { clause: "2.10", title: { en: Least quote, ru: Минимальная котировка }, value: 1000.5 }
rules:
  worth:
    clause: "2.9"
    title: { en: Worth, ru: Стоимость }
    for: lot
    first_of:
      quoted: { clause: "3", title: At its quote, tag: market, when: lot.quote >= least, value: lot.quote }
      at_cost: { clause: "4", title: At cost, tag: model, assumed: Clause 4 is lost., value: lot.cost }
outputs:
  positions:
    key: [book, id]
    result: value
    columns: { book: {}, id: {}, value: { places: 2 }, tag: {}, clause: {} }
    rows:
      all:
        each: lot in lots
        cells: { book: lot.book, id: lot.id, value: worth, tag: tag_of(worth), clause: clause_of(worth) }
        attention:
          large: { when: worth > 5000, message: "large on {date}" }
  totals:
    total_of: positions
    key: [book]
    result: total
    columns: { book: {}, total: { places: 2 } }
    cells: { total: sum(row.value for row in rows) }
amendments:
  - number: 1
    decided: 2025-05-20
    effective: 2025-06-01
    summary: Raise the least quote.
    changes:
      - { set: parameters.least.value, to: 2500, why: Thin quotes mislead. }
`;

export const LOTS = "book,id,quote,cost\nA,X,6000,1\nA,Y,2000,1500\nA,Z,,-1000\nB,X,,1000\n";
