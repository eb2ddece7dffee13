import { formatDay } from "../../values/dates.ts";
import { readDay } from "../cells/dates.ts";
import { type Cell, textOf } from "../formats/sheet.ts";
import { bindInOrder, type Part, RANK, type Spelling } from "../part.ts";
import type { Problems } from "../problems.ts";
import type { Block } from "./iss-blocks.ts";

type Cells = readonly Cell[];
/** A column of the block; or what the file calls the value, and how to get it. */
type Field = string | readonly [header: string, read: (cells: Cells) => Cell];

/** For files that have no currency column. Every other board trades in roubles. */
const BOARD_CURRENCIES = new Map([
  ...["TQTD", "TQOD", "TQFD", "TQUD"].map((board) => [board, "USD"] as const),
  ...["TQTE", "TQOE", "TQFE"].map((board) => [board, "EUR"] as const),
  ...["TQTY", "TQOY", "TQIY"].map((board) => [board, "CNY"] as const),
]);
const SESSIONS = new Map(Object.entries({ 0: "morning", 1: "main", 2: "evening", 3: "total" }));
const CURVE_PARAMETERS = ["b1", "b2", "b3", "t1", "g1", "g2", "g3", "g4", "g5", "g6", "g7", "g8", "g9"];

interface Reading {
  readonly title: string;
  readonly table: string;
  readonly fields: Readonly<Record<string, Field>>;
  readonly keeps?: (cells: Cells, line: number) => boolean;
}

function quotes(block: Block): Reading {
  const [code, session, currency] = [block.text("BOARDID"), block.text("TRADINGSESSION"), block.text("CURRENCYID")];
  const board = (cells: Cells): string => code(cells).toUpperCase();
  const fields: Reading["fields"] = {
    date: "TRADEDATE",
    id: "SECID",
    source: ["source", () => "MOEX"],
    board: ["BOARDID", board],
    session: ["TRADINGSESSION", (cells) => SESSIONS.get(session(cells)) ?? session(cells)],
    currency: ["CURRENCYID", (cells) => currency(cells) || (BOARD_CURRENCIES.get(board(cells)) ?? "RUB")],
    market_price3: "MARKETPRICE3",
    wap: "WAPRICE",
    last: "CLOSE",
    price: "SETTLEPRICE",
    accrued: "ACCINT",
    face: "FACEVALUE",
    turnover: "VALUE",
    volume: "VOLUME",
  };
  return { title: "history", table: "quotes", fields };
}

function indexYields(block: Block): Reading {
  const [figure, session] = [block.cell("YIELD"), block.text("TRADINGSESSION")];
  const published = (cells: Cells): Cell => (/^0+([.,]0*)?$/.test(textOf(figure(cells)).trim()) ? "" : figure(cells));
  return {
    title: "index history",
    table: "index_yields",
    fields: { date: "TRADEDATE", index: "SECID", yield: ["YIELD", published] },
    keeps: (cells) => (SESSIONS.get(session(cells)) ?? "total") === "total",
  };
}

/** The curve is fitted many times a day, and the day's last fit stands. */
function curve(block: Block): Reading {
  const [date, written] = [block.text("tradedate"), block.text("tradetime")];
  const time = (cells: Cells): string => written(cells).padStart(8, "0");
  const latest = new Map<string, string>();
  block.scan((cells) => {
    if (time(cells) > (latest.get(date(cells)) ?? "")) latest.set(date(cells), time(cells));
  });
  return {
    title: "G-curve parameters",
    table: "g_curve",
    fields: { date: "tradedate", ...Object.fromEntries(CURVE_PARAMETERS.map((name) => [name, name.toUpperCase()])) },
    keeps: (cells) => time(cells) === latest.get(date(cells)),
  };
}

function bondIn(block: Block): (cells: Cells) => string {
  const [code, isin] = [block.text("secid"), block.text("isin")];
  return (cells) => code(cells) || isin(cells);
}

function offers(block: Block, problems: Problems): Reading {
  const [date, type] = [block.text("offerdate"), block.text("offertype")];
  const keeps = (cells: Cells, line: number): boolean => {
    if (/отмен/i.test(type(cells))) return false;
    if (date(cells) !== "") return true;
    const { file, sheet } = block.sheet;
    problems.warn("an offer with no date is left out", {
      file,
      sheet,
      line,
      remedy: "If its date is known, put it in offers.csv.",
    });
    return false;
  };
  return {
    title: "bondization, offers",
    table: "offers",
    fields: { id: ["secid", bondIn(block)], date: "offerdate", price: "price" },
    keeps,
  };
}

const PAYMENTS = {
  coupons: { date: "coupondate", columns: { start: "startdate", coupon: "value", rate: "valueprc" } },
  amortizations: { date: "amortdate", columns: { principal: "value" } },
} as const;

type PaymentKind = keyof typeof PAYMENTS;

function paymentKey(block: Block, kind: PaymentKind): (cells: Cells) => string {
  const [bond, date] = [bondIn(block), block.text(PAYMENTS[kind].date)];
  return (cells) => {
    const written = readDay(date(cells));
    return `${bond(cells)} ${written && "day" in written ? formatDay(written.day) : date(cells)}`;
  };
}

/** Coupons and repayments come in two blocks, perhaps in two files; each row is completed from the other kind. */
export class Payments {
  private readonly known = { coupons: new Map<string, Cells>(), amortizations: new Map<string, Cells>() };

  reading(block: Block, kind: PaymentKind): Reading {
    const { date, columns } = PAYMENTS[kind];
    const keyOf = paymentKey(block, kind);
    const own = Object.values(columns).map((column) => block.cell(column));
    block.scan((cells) =>
      this.known[kind].set(
        keyOf(cells),
        own.map((cell) => cell(cells)),
      ),
    );
    const otherKind = kind === "coupons" ? "amortizations" : "coupons";
    const borrowed = Object.entries(PAYMENTS[otherKind].columns).map(([column, header], at): [string, Field] => [
      column,
      [`${otherKind}.${header}`, (cells) => this.known[otherKind].get(keyOf(cells))?.[at] ?? ""],
    ]);
    const fields = { id: ["secid", bondIn(block)] as const, date, ...columns, ...Object.fromEntries(borrowed) };
    return { title: `bondization, ${kind}`, table: "cashflows", fields };
  }
}

function readingOf(block: Block, payments: Payments, problems: Problems): Reading | undefined {
  switch (block.kind) {
    case "history":
      return block.has("YIELD") && !block.has("MARKETPRICE3") ? indexYields(block) : quotes(block);
    case "params":
      return curve(block);
    case "offers":
      return offers(block, problems);
    case "cursor":
      return undefined;
    default:
      return payments.reading(block, block.kind);
  }
}

export function issPart(block: Block, payments: Payments, spelling: Spelling, problems: Problems): Part | undefined {
  const reading = readingOf(block, payments, problems);
  if (!reading) return undefined;
  const { file, sheet, name, format } = block.sheet;
  const fields = Object.entries(reading.fields).map(([column, field]) => {
    const [header, read] = typeof field === "string" ? [field, block.cell(field)] : field;
    return { column, header, read };
  });
  return {
    file,
    sheet,
    format: `ISS ${reading.title} (${format})`,
    table: reading.table,
    rank: RANK.supplied,
    bindings: bindInOrder(fields.map(({ column, header }) => [column, header])),
    ignoredColumns: [],
    awaitsOtherFiles: block.kind in PAYMENTS,
    // A block that has lost its name has been through someone's hands.
    spelling: name === block.kind ? { ...spelling, ungrouped: true } : spelling,
    scan: (visit) =>
      block.scan((cells, line) => {
        if (reading.keeps?.(cells, line) ?? true)
          visit(
            fields.map(({ read }) => read(cells)),
            line,
          );
      }),
  };
}
