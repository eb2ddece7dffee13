import { refusal } from "../../values/diagnostics.ts";
import type { SheetRow } from "../formats/sheet.ts";
import { childNamed, childrenNamed, type XmlElement } from "../formats/xml.ts";
import { bindInOrder, type Part, RANK } from "../part.ts";
import { quoted } from "../problems.ts";
import { CBR_CURRENCIES } from "./cbr-currencies.ts";

/** What the file calls each. */
type Headers = Readonly<Record<"date" | "currency" | "rate" | "per", string>>;

interface Bank {
  readonly name: string;
  readonly source: string;
  readonly to: string;
}

const CBR: Bank = { name: "Bank of Russia", source: "CBR", to: "RUB" };
const NBK: Bank = { name: "National Bank of Kazakhstan", source: "NBK", to: "KZT" };

const textIn = (element: XmlElement | undefined, name: string): string => childNamed(element, name)?.text ?? "";

function ratesPart(
  file: string,
  bank: Bank,
  headers: Headers,
  records: readonly XmlElement[],
  identify: (record: XmlElement) => [date: string, currency: string],
): Part {
  const rows = records.map((record): SheetRow => {
    const [rate, per] = [textIn(record, headers.rate), textIn(record, headers.per)];
    // The table's default of one unit must not stand in for a figure that the bank always gives.
    if (per === "") {
      throw refusal(`the rate has no ${headers.per}`, { file, line: record.line, remedy: "Download the file again." });
    }
    return { cells: [...identify(record), rate, per, bank.source, bank.to], line: record.line };
  });
  const { date, currency, rate, per } = headers;
  return {
    file,
    format: `${bank.name} rates (XML)`,
    table: "fx",
    rank: RANK.supplied,
    bindings: bindInOrder(Object.entries({ date, currency, rate, per, source: "source", to: "to" })),
    ignoredColumns: [],
    spelling: { ungrouped: true },
    scan(visit) {
      for (const { cells, line } of rows) visit(cells, line);
    },
  };
}

function refuseEmptyReply(file: string, bank: Bank, said: string): never {
  throw refusal(`this reply of the ${bank.name} has no rates${said && `; it says ${quoted(said)}`}`, {
    file,
    remedy: "Check the dates in the request and download it again, or remove the file.",
  });
}

function bankOfRussia(file: string, root: XmlElement): Part {
  const headers = { date: "Date", currency: "CharCode", rate: "Value", per: "Nominal" };
  const [daily, dynamic] = [childrenNamed(root, "Valute"), childrenNamed(root, "Record")];
  if (daily.length > 0) {
    return ratesPart(file, CBR, headers, daily, (record) => [
      root.attributes.get("Date") ?? "",
      textIn(record, "CharCode"),
    ]);
  }
  // A period with no rates set in it, such as a holiday, comes as an empty list.
  if (dynamic.length === 0 && (root.text || !root.attributes.has("DateRange1"))) refuseEmptyReply(file, CBR, root.text);
  return ratesPart(file, CBR, { ...headers, currency: "Id" }, dynamic, ({ attributes, line }) => {
    const code = attributes.get("Id") ?? root.attributes.get("ID") ?? "";
    const currency = CBR_CURRENCIES.get(code);
    if (currency) return [attributes.get("Date") ?? "", currency];
    throw refusal(`the Bank of Russia's currency code ${quoted(code)} is not known`, {
      file,
      line,
      remedy: "Use its daily files, which name each currency, or put the rates in fx.csv.",
    });
  });
}

function nationalBank(file: string, list: XmlElement): Part {
  const items = childrenNamed(list, "item");
  if (items.length === 0) refuseEmptyReply(file, NBK, textIn(list, "info") || list.text);
  const headers = { date: "date", currency: "title", rate: "description", per: "quant" };
  return ratesPart(file, NBK, headers, items, (item) => [textIn(list, "date"), textIn(item, "title")]);
}

/** Undefined if the XML is not a central bank's. */
export function bankRatesIn(file: string, root: XmlElement): Part | undefined {
  if (root.name === "ValCurs") return bankOfRussia(file, root);
  return root.name === "rates" ? nationalBank(file, root) : undefined;
}
