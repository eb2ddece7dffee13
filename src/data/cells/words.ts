import { SECONDS_PER_DAY } from "../../values/dates.ts";
import { suggest } from "../../values/spelling.ts";
import type { ColumnDefinition } from "../../values/table.ts";
import type { Scalar } from "../../values/value.ts";
import type { Characters } from "../formats/characters.ts";
import type { StoredColumn } from "../store/columns.ts";
import { readTime } from "./dates.ts";
import { type CellReader, Fault, fold, tidy } from "./reader.ts";
import { Spellings } from "./spellings.ts";

type Spelling = readonly [written: string, value: string];
type Interpret = (text: string) => Scalar | Fault;

const YES = /^(true|t|yes|y|1|да|д|истина|иә)$/i;
const NO = /^(false|f|no|n|0|нет|н|ложь|жоқ)$/i;
const SPREADSHEET_ERROR =
  /^#(N\/A|Н\/Д|(REF|VALUE|DIV\/0|NUM|NULL|ССЫЛКА|ЗНАЧ|ДЕЛ\/0|ЧИСЛО|ПУСТО)!|(NAME|ИМЯ)\?|#{3,})$/;

function readYesOrNo(text: string): boolean | Fault {
  if (YES.test(text) || NO.test(text)) return YES.test(text);
  return new Fault("is neither yes nor no", "Write true or false, да or нет, 1 or 0.");
}

function readTimeOfDay(text: string): number | Fault {
  // A spreadsheet's time that has lost its format is a part of a day; with fewer digits it may be `0.30` for 00:30.
  const time = /^0[.,]\d{3,}$/.test(text)
    ? Math.round(Number(text.replace(",", ".")) * SECONDS_PER_DAY)
    : readTime(text);
  return time !== undefined && time < SECONDS_PER_DAY
    ? time
    : new Fault("is not a time of day", "Write it as 09:00:00.");
}

function readFreeText(text: string): string | Fault {
  if (SPREADSHEET_ERROR.test(text))
    return new Fault("is a spreadsheet error", "Correct the formula, or empty the cell.");
  if (/^\d[.,]\d{1,5}E\+\d\d$/.test(text)) {
    return new Fault(
      "is a long code that a spreadsheet has shortened",
      "Give the column a text format, and enter the codes again.",
    );
  }
  return /[^\t\n -~\u00a0-\uffff]/.test(text) ? new Fault("has a control character", "Retype the cell.") : text;
}

/** A closing sign is kept, since it tells "A+" from "A". */
function loosely(text: string): string {
  return fold(text) + (/[-+]*$/.exec(text.slice(-3))?.[0] ?? "");
}

/** A loose spelling counts only where it fits one value. */
function looseSpellings(spellings: readonly Spelling[]): Map<string, string | undefined> {
  const loose = new Map<string, string | undefined>();
  for (const [spelling, value] of spellings) {
    const key = loosely(spelling);
    loose.set(key, loose.has(key) && loose.get(key) !== value ? undefined : value);
  }
  return loose;
}

function textInterpreter({ values, codeLength, valueAliases }: ColumnDefinition): Interpret {
  const spellings = [
    ...valueAliases,
    ...[...(values ?? []), ...valueAliases.values()].map((value): Spelling => [value, value]),
  ];
  const exact = new Map(spellings);
  const code = codeLength === undefined ? undefined : new RegExp(`^[A-Za-z0-9]{${codeLength}}$`);
  let loose: ReadonlyMap<string, string | undefined> | undefined;
  const readLoosely = (text: string): string | undefined => {
    loose ??= looseSpellings(spellings);
    return loose.size > 0 && fold(text) ? loose.get(loosely(text)) : undefined;
  };
  return (text) => {
    const value = exact.get(text) ?? readLoosely(text);
    if (value !== undefined) return value;
    if (!values && !code) return readFreeText(text);
    if (code?.test(text)) return text.toUpperCase();
    const aCode = `a code of ${codeLength} Latin letters or digits`;
    if (!values) return new Fault(`is not ${aCode}`, "Write the code itself.");
    const remedy = suggest(text, values) ?? "See the column's values in the table's declaration.";
    return new Fault(code ? `is neither a known value nor ${aCode}` : "is not one of the column's values", remedy);
  };
}

/** Text, yes/no and times of day, which repeat: each spelling is interpreted once. */
export class WordReader implements CellReader {
  private readonly interpret: Interpret;
  private readonly spellings = new Spellings();

  constructor(
    private readonly column: StoredColumn,
    definition: ColumnDefinition,
  ) {
    const { type } = definition;
    this.interpret = type === "text" ? textInterpreter(definition) : type === "time" ? readTimeOfDay : readYesOrNo;
  }

  read({ text, codes }: Characters, start: number, end: number, row: number): Fault | undefined {
    const code = this.spellings.codeOf(codes, start, end);
    if (Number.isNaN(code)) return this.readNew(text.slice(start, end), row);
    this.column.set(row, code);
    return undefined;
  }

  private readNew(written: string, row: number): Fault | undefined {
    const text = tidy(written);
    if (text === "") return undefined;
    const value = this.interpret(text);
    if (value instanceof Fault) return value;
    this.column.put(row, value);
    this.spellings.remember(written, this.column.code(row));
    return undefined;
  }
}
