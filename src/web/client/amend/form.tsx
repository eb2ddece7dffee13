import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { child, entriesOf, itemsOf, type Node, textAt, textsOf } from "../../../methodology/yaml/tree.ts";
import { showCell } from "../../../report/documents/locale.ts";
import { useLanguage, useWords } from "../shared/bench.ts";
import { Clause } from "../shared/clause.tsx";
import { REVIEWING } from "../words/reviewing.ts";
import { kindOf, shownValue, treeOf, withStepsSwapped, withValue } from "./edits.ts";

interface PartProps {
  readonly id: string;
  readonly node: Node;
  /** The same part before any edit. */
  readonly original?: Node;
  onChange(text: string): void;
}

function useWording(): (node: Node, key: string) => string | undefined {
  const language = useLanguage();
  return (node, key) => (textAt(child(node, key), language) ?? textAt(node, key))?.trim();
}

function Parameter({ id, node, original, onChange }: PartProps): JSX.Element {
  const language = useLanguage();
  const words = useWords(REVIEWING);
  const wording = useWording();
  const value = child(node, "value") as Node;
  const kind = kindOf(node);
  const local = (text: string): string => {
    if (kind === "date") return showCell(text, kind, language);
    return kind === "number" && language === "ru" ? text.replace(".", ",") : text;
  };
  const [written, was] = [shownValue(value), original && shownValue(child(original, "value"))];
  // What is being typed shows as typed. While it is no value, the text keeps the one that it had before.
  const [typing, setTyping] = useState<{ text: string; isValid: boolean; before: string }>();
  const type = ({ currentTarget }: JSX.TargetedEvent<HTMLInputElement | HTMLSelectElement>): void => {
    const before = typing?.before ?? written;
    const like = itemsOf(value)[0] ?? itemsOf(child(original, "value"))[0];
    const edited = withValue(value, currentTarget.value, language === "ru", like);
    setTyping({ text: currentTarget.value, isValid: edited !== undefined, before });
    onChange(edited ?? withValue(value, before, false, like) ?? value.file.text);
  };
  const choices = kind === "boolean" ? ["true", "false"] : kind === "list" ? [] : textsOf(child(node, "values"));
  const titles: Readonly<Record<string, string>> = kind === "boolean" ? { true: words.yes, false: words.no } : {};
  const isChanged = was !== undefined && was !== written;
  const field = {
    id: `parameter-${id}`,
    value: typing?.text ?? local(written),
    onInput: type,
    onBlur: () => typing?.isValid && setTyping(undefined),
  };
  return (
    <li class={isChanged ? "changed" : undefined}>
      <Clause of={textAt(node, "clause")} />
      <label for={field.id} title={id}>
        {wording(node, "title") ?? id}
      </label>
      {choices.length > 0 ? (
        <select {...field}>
          {choices.map((choice) => (
            <option value={choice}>{titles[choice] ?? choice}</option>
          ))}
        </select>
      ) : (
        <input {...field} class={kind} type="text" aria-invalid={typing?.isValid === false} />
      )}
      <span class="muted">{wording(node, "unit")}</span>
      {typing?.isValid === false && <small role="alert">{words.notApplied}</small>}
      {isChanged && <small class="muted">{words.was(titles[was] ?? local(was))}</small>}
    </li>
  );
}

const stepsOf = (rule: Node | undefined): Node | undefined => child(rule, "first_of") ?? child(rule, "cases");

function Steps({ id, node, original, onChange }: PartProps): JSX.Element {
  const words = useWords(REVIEWING);
  const wording = useWording();
  const steps = [...entriesOf(stepsOf(node))];
  const formerly = [...entriesOf(stepsOf(original)).keys()];
  const [announcement, announce] = useState("");
  // The browser drops the focus from a button whose line is moved.
  const pressed = useRef<HTMLElement>();
  useLayoutEffect(() => {
    pressed.current?.focus();
    pressed.current = undefined;
  });
  const button = (title: string, from: number, by: 1 | -1): JSX.Element => {
    const isAtEnd = steps[from + by] === undefined;
    const move = ({ currentTarget }: JSX.TargetedMouseEvent<HTMLElement>): void => {
      if (isAtEnd) return;
      pressed.current = currentTarget;
      announce(words.moved(title, from + by + 1));
      onChange(withStepsSwapped(stepsOf(node) as Node, Math.min(from, from + by)));
    };
    return (
      <button
        type="button"
        class="icon"
        aria-disabled={isAtEnd}
        aria-label={(by < 0 ? words.earlier : words.later)(title)}
        onClick={move}
      >
        {by < 0 ? "↑" : "↓"}
      </button>
    );
  };
  const title = wording(node, "title") ?? id;
  return (
    <section class="steps" aria-label={title}>
      <h3 title={id}>
        {title} <Clause of={textAt(node, "clause")} />
      </h3>
      <ol>
        {steps.map(([name, { value }], position) => {
          const stepTitle = wording(value, "title") ?? name;
          return (
            <li key={name} class={original && formerly[position] !== name ? "changed" : undefined}>
              <span>
                {stepTitle} <Clause of={textAt(value, "clause")} />
              </span>
              {button(stepTitle, position, -1)}
              {button(stepTitle, position, 1)}
            </li>
          );
        })}
      </ol>
      <span class="unseen" role="status">
        {announcement}
      </span>
    </section>
  );
}

interface FormProps {
  readonly text: string;
  readonly originalText?: string;
  readonly shown: "parameters" | "steps";
  readonly query: string;
  onChange(text: string): void;
}

export function Form({ text, originalText = text, shown, query, onChange }: FormProps): JSX.Element {
  const words = useWords(REVIEWING);
  const wording = useWording();
  const tree = useMemo(() => treeOf(text), [text]);
  const original = useMemo(() => treeOf(originalText), [originalText]);
  if (!tree) return <p class="notice error">{words.unreadable}</p>;
  const parts = (section: string, isEditable: (node: Node) => unknown): PartProps[] =>
    [...entriesOf(child(tree, section))].flatMap(([id, { value: node }]) => {
      const named = [node, ...[...entriesOf(stepsOf(node)).values()].map(({ value }) => value)];
      const about = [id, ...named.flatMap((each) => [wording(each, "title"), textAt(each, "clause")])]
        .join(" ")
        .toLowerCase();
      const isFound = query
        .toLowerCase()
        .split(/\s+/)
        .every((word) => about.includes(word));
      return isEditable(node) && isFound ? [{ id, node, original: child(child(original, section), id), onChange }] : [];
    });
  const parameters = shown === "parameters" ? parts("parameters", (node) => child(node, "value")) : [];
  const rules = shown === "steps" ? parts("rules", (node) => entriesOf(stepsOf(node)).size > 1) : [];
  return (
    <div class="form">
      <ul class="parameters">
        {parameters.map((part) => (
          <Parameter key={part.id} {...part} />
        ))}
      </ul>

      {rules.map((part) => (
        <Steps key={part.id} {...part} />
      ))}
      {parameters.length + rules.length === 0 && <p class="muted">{words.nothingFound}</p>}
    </div>
  );
}
