import { strToU8, zipSync } from "fflate";
import { loadData } from "../../src/data/load.ts";
import { choose, versionOf } from "../../src/methodology/open.ts";
import { formatDiagnostic, Refusal } from "../../src/values/diagnostics.ts";
import { describeOrigin } from "../../src/values/table.ts";
import { formatScalar } from "../../src/values/value.ts";
import { sourceOf, withFormula } from "../support/valuing.ts";

const INCLUDE = "include: [tables/instruments.yaml, tables/market.yaml, tables/decisions.yaml, tables/portfolios.yaml]";
const { definition, reference } = versionOf(choose(sourceOf(withFormula("1", INCLUDE))));

export const TABLES = [...definition.tables.values()];

export const FEED = {
  output: "prices",
  table: "previous",
  columns: new Map(Object.entries({ date: "date", id: "id", price: "price", currency: "unit", clause: "clause" })),
  skip: new Map([["clause", ["24"]]]),
  blank: new Map([["unit", ["percent"]]]),
};

const fileOf = ([path, content]) => ({ path, bytes: typeof content === "string" ? strToU8(content) : content });

/** Loads files, given as path and text or bytes, into the bundled tables. */
export function load(files, { mapping, tables = TABLES, read = tables.map(({ name }) => name), ...options } = {}) {
  return loadData(Object.entries(files).map(fileOf), {
    tables,
    read: new Set(read),
    feeds: [FEED],
    reference,
    options: { ...options, mapping: mapping && fileOf(["mapping.yaml", mapping]) },
  });
}

/** Each row as its cells joined by commas: of the columns named, or of all. */
export function rowsOf(table, names) {
  const { columns } = table.definition;
  const positions = names?.split(",").map((name) => columns.findIndex((column) => column.name === name)) ?? [
    ...columns.keys(),
  ];
  const write = (value, type) => (typeof value === "object" ? value.toFixed() : formatScalar(value ?? "", type));
  return table.rows.map(({ index }) =>
    positions.map((at) => write(table.columns[at].at(index), columns[at].type)).join(),
  );
}

export const originsOf = (table) => table.rows.map(({ index }) => describeOrigin(table.origin(index)));

export const read = async (files, table, names, options) =>
  rowsOf((await load(files, options)).tables.get(table), names);

export const warningsOf = async (files, options) => (await load(files, options)).warnings.map(formatDiagnostic);

export async function refusalOf(files, options) {
  const outcome = await load(files, options).catch((error) => error);
  if (outcome instanceof Refusal) return outcome.message;
  throw outcome instanceof Error ? outcome : new Error("the files were not refused");
}

const KAZAKH_BYTES = { Қ: 0x8d, қ: 0x9d, ұ: 0xa2, Ә: 0xa3, ғ: 0xba, ә: 0xbc, ң: 0xbe, ү: 0xbf, ө: 0xb4 };

/** Text in a one-byte code page; Kazakh letters get their KZ-1048 bytes. */
export function encode(text, encoding = "windows-1251") {
  const page = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (letter) => KAZAKH_BYTES[letter] ?? page.indexOf(letter));
}

/** Cell styles of `workbook`, by name. */
const FORMATS = {
  general: 0,
  date: 14,
  datetime: 22,
  time: 21,
  percent: 10,
  russianDate: 164,
  padded: 165,
  money: 166,
};
const STYLES = `<styleSheet><numFmts>
  <numFmt numFmtId="164" formatCode="[$-FC19]dd\\ mmmm\\ yyyy\\ &quot;г.&quot;"/><numFmt numFmtId="165" formatCode="00000"/>
  <numFmt numFmtId="166" formatCode="#,##0.00\\ &quot;USD&quot;;[Red]\\-#,##0.00"/></numFmts>
  <cellXfs>${Object.values(FORMATS)
    .map((id) => `<xf numFmtId="${id}"/>`)
    .join("")}</cellXfs></styleSheet>`;

function cellXml(cell, place) {
  if (cell === null) return "";
  if (typeof cell === "string") return `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  if (typeof cell === "number") return `<c r="${place}"><v>${cell}</v></c>`;
  if (cell.xml) return `<c r="${place}" ${cell.xml}</c>`;
  const [[style, value]] = Object.entries(cell);
  return `<c r="${place}" s="${Object.keys(FORMATS).indexOf(style)}"><v>${value}</v></c>`;
}

/** A cell is text, a number, null, `{ style: number }`, or `{ xml }` with the rest of its tag and its content. */
export function workbook(sheets, { properties = "", merges = "", strings = "" } = {}) {
  const names = Object.keys(sheets);
  const rowXml = (cells, at) =>
    `<row r="${at + 1}">${cells.map((cell, column) => cellXml(cell, `${String.fromCharCode(65 + column)}${at + 1}`)).join("")}</row>`;
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="r"><workbookPr ${properties}/><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, at) => `<Relationship Id="s${at}" Type="x/worksheet" Target="worksheets/${at}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml": STYLES,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
  };
  for (const [at, name] of names.entries()) {
    parts[`xl/worksheets/${at}.xml`] =
      `<worksheet><sheetData>${sheets[name].map(rowXml).join("")}</sheetData>${merges}</worksheet>`;
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
