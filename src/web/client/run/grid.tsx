// A table that draws only the rows in view.
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { ResultColumn } from "../../../interpreter/outputs/rows.ts";
import type { ShownOutput } from "../../worker/valuing.ts";
import { useLanguage } from "../shared/bench.ts";
import type { Show } from "./cells.ts";
import type { Sorting } from "./ordering.ts";

const ROW_HEIGHT = 32;
const SPARE_ROWS = 12;
const WIDTH = { character: 8, capital: 9.5, padding: 30, most: 340 };

interface GridProps {
  readonly output: ShownOutput;
  /** Positions in the output's rows, as sorted and filtered. */
  readonly order: readonly number[];
  readonly sorting?: Sorting;
  readonly opened?: number;
  readonly show: Show;
  onSort(sorting?: Sorting): void;
  onOpen(row: number): void;
}

interface Laid extends ResultColumn {
  readonly at: number;
  readonly width: number;
}

/** Without empty columns, and without a date or a version that every row shares. */
function layOut({ columns, rows }: ShownOutput, show: Show, titleOf: (column: ResultColumn) => string): Laid[] {
  return columns.flatMap((column, at) => {
    const isShared =
      (column.name === "date" || column.name === "version") && rows.every((row) => row[at] === rows[0]?.[at]);
    const lengthOf = (cell?: string | null): number =>
      (column.type === "number" ? cell?.length : show(cell, column).length) ?? 0;
    let longest = "";
    for (const cell of new Set(rows.map((row) => row[at])))
      if (lengthOf(cell) > lengthOf(longest)) longest = cell ?? "";
    if (isShared || longest === "") return [];
    const title = titleOf(column);
    const characters = Math.max(
      show(longest, column).length,
      title.length * 0.6,
      ...title.split(" ").map(({ length }) => length),
    );
    return {
      ...column,
      at,
      width: Math.min(WIDTH.most, characters * (column.isKey ? WIDTH.capital : WIDTH.character) + WIDTH.padding),
    };
  });
}

export function Grid({ output, order, sorting, opened, show, onSort, onOpen }: GridProps): JSX.Element {
  const language = useLanguage();
  const columns = useMemo(() => layOut(output, show, ({ title }) => title[language]), [output, show]);
  const frame = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [cursor, setCursor] = useState(0);
  useLayoutEffect(() => {
    frame.current?.scrollTo({ top: 0 });
    setTop(0);
    setCursor(0);
  }, [order]);

  const first = Math.max(0, Math.floor(top / ROW_HEIGHT) - SPARE_ROWS);
  const end = Math.min(
    order.length,
    first + Math.ceil(Math.max(screen.height, innerHeight) / ROW_HEIGHT) + 2 * SPARE_ROWS,
  );
  const onKeyDown = (event: KeyboardEvent): void => {
    const box = frame.current as HTMLDivElement;
    if (event.target !== event.currentTarget) return;
    const room = box.clientHeight - (box.querySelector("thead")?.clientHeight ?? 0);
    const page = Math.floor(room / ROW_HEIGHT);
    const steps = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      Home: -order.length,
      End: order.length,
      Enter: 0,
    };
    const step = steps[event.key as keyof typeof steps];
    if (step === undefined || order.length === 0) return;
    event.preventDefault();
    const next = Math.max(0, Math.min(order.length - 1, cursor + step));
    box.scrollTop = Math.min(next * ROW_HEIGHT, Math.max(box.scrollTop, (next + 1) * ROW_HEIGHT - room));
    setTop(box.scrollTop);
    setCursor(next);
    if (event.key === "Enter") onOpen(order[next] as number);
  };
  const heading = ({ at, title, type, width }: Laid): JSX.Element => {
    const own = sorting?.column === at ? sorting : undefined;
    return (
      <th class={type} style={{ width }} aria-sort={own && (own.descending ? "descending" : "ascending")}>
        <button
          type="button"
          onClick={() => onSort(own?.descending ? undefined : { column: at, descending: Boolean(own) })}
        >
          {title[language]}
        </button>
      </th>
    );
  };
  const line = (row: number, offset: number): JSX.Element => {
    const place = first + offset;
    const open = (): void => {
      setCursor(place);
      onOpen(row);
    };
    return (
      <tr
        key={row}
        id={`row-${place}`}
        class={place === cursor ? "cursor" : undefined}
        aria-rowindex={place + 2}
        aria-selected={row === opened}
        onClick={open}
      >
        {columns.map((column) => {
          const cell = output.rows[row]?.[column.at];
          const text = show(cell, column);
          return (
            <td class={column.name === output.result ? `${column.type} result` : column.type} title={text}>
              {column.name === "status" ? <span class={`badge ${cell}`}>{text}</span> : text}
            </td>
          );
        })}
      </tr>
    );
  };
  return (
    <div class="rows" ref={frame} onScroll={(event) => setTop(event.currentTarget.scrollTop)}>
      <table
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: a table worked by keyboard is a grid
        role="grid"
        tabIndex={0}
        aria-label={output.title[language]}
        aria-rowcount={order.length + 1}
        aria-activedescendant={`row-${cursor}`}
        onKeyDown={onKeyDown}
      >
        <thead>
          <tr>{columns.map(heading)}</tr>
        </thead>
        <tbody>
          <tr class="spacer" style={{ height: first * ROW_HEIGHT }} />
          {order.slice(first, end).map(line)}
          <tr class="spacer" style={{ height: Math.max(0, order.length - end) * ROW_HEIGHT }} />
        </tbody>
      </table>
    </div>
  );
}
