import { LIMITS } from "../values/limits.ts";
import { Failure } from "../values/outcome.ts";
import { TEXT } from "../values/types.ts";
import { type Builtin, builtin, takes } from "./builtin.ts";

const CYRILLIC = "АВЕІКМНОРСТУХавеікмнорстух";
const LATIN = "ABEIKMHOPCTYXabeikmhopctyx";
const LOOK_ALIKES = new RegExp(`[${CYRILLIC}]`, "g");

function join(pieces: readonly string[]): string {
  if (pieces.reduce((length, piece) => length + piece.length, 0) <= LIMITS.textLength) return pieces.join("");
  throw new Failure("limit", {
    en: `text would be longer than ${LIMITS.textLength} characters`,
    ru: `текст длиннее ${LIMITS.textLength} символов`,
  });
}

/** Text pasted from a web page or a PDF also brings characters of no width, which go with the spaces. */
function latin(text: string): string {
  return text
    .replace(LOOK_ALIKES, (letter) => LATIN.charAt(CYRILLIC.indexOf(letter)))
    .replace(/\p{Dash}/gu, "-")
    .replace(/[\s\p{Cf}]/gu, "");
}

export const TEXTS: readonly Builtin[] = [
  builtin({
    name: "text",
    group: "text",
    form: "texts",
    help: { en: "Joins the written forms of its arguments.", ru: "Соединяет аргументы в одну строку." },
    parameters: [takes.list(takes.text("value"))],
    result: TEXT,
    evaluate: ([pieces]) => join(pieces),
  }),
  builtin({
    name: "latin",
    group: "text",
    help: {
      en: "Turns Cyrillic letters that look Latin into Latin ones and any dash into a hyphen, and removes spaces.",
      ru: "Заменяет кириллические буквы похожими латинскими, любое тире — дефисом и удаляет пробелы.",
    },
    parameters: [takes.text("text")],
    result: TEXT,
    evaluate: ([text]) => latin(text),
  }),
];
