import { LIMITS } from "../../values/limits.ts";
import { attempt, Failure } from "../../values/outcome.ts";
import { inBothLanguages, type Language, type Wording } from "../../values/wording.ts";
import { costOfScanning } from "../allowances.ts";
import { describeValue } from "../describe.ts";
import { type Frame, Scope } from "../scope.ts";
import type { Message } from "../syntax/expression.ts";
import { compileFormula } from "./compile.ts";

export type Say = (frame: Frame) => Wording;

/** Wording a message leaves no trace and no notes, and a formula in it that fails is shown as "?". */
export function compileMessage(message: Message, outer: Scope): Say {
  const { compiler, owner, variables, slots } = outer;
  const { machine } = compiler;
  const scope = new Scope(compiler, owner, variables, slots, true);
  const { cost } = owner;
  const compileIn = (language: Language): ((frame: Frame) => string)[] =>
    message[language].map((piece) => {
      if (typeof piece === "string") return () => piece;
      const { type, evaluate } = compileFormula(piece, scope);
      return (frame) => {
        const { tracer } = machine.options;
        const value = attempt(() =>
          tracer ? tracer.within({ kind: "value", type }, () => evaluate(frame), true) : evaluate(frame),
        );
        return value instanceof Failure ? "?" : describeValue(value, type, language);
      };
    });
  const pieces = { en: compileIn("en"), ru: compileIn("ru") };
  owner.cost = cost;
  return (frame) => {
    const { notes, basis } = machine;
    const wording = inBothLanguages((language) =>
      pieces[language]
        .map((piece) => piece(frame))
        .join("")
        .slice(0, LIMITS.textLength),
    );
    machine.spend(costOfScanning(wording.en.length + wording.ru.length));
    machine.notes = notes;
    machine.basis = basis;
    return wording;
  };
}
