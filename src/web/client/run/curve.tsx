import type { JSX } from "preact";
import { showNumber } from "../../../report/documents/locale.ts";
import type { FittedPoint } from "../../../report/explanation/model.ts";
import { useLanguage, useWords } from "../shared/bench.ts";
import { RUNNING } from "../words/running.ts";

const BOX = { width: 520, height: 210, left: 44, right: 14, top: 10, bottom: 24 };
const TICKS = 5;

interface Axis {
  readonly ticks: readonly string[];
  place(value: string): number;
}

/** Round ticks that enclose the values. Floats do here: they only place marks on a picture. */
function axis(texts: readonly string[], start: number, end: number): Axis {
  const values = texts.map(Number);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = (most - least || 1) / TICKS;
  const power = Math.floor(Math.log10(rough));
  const step = ([1, 2, 5].find((each) => each * 10 ** power >= rough) ?? 10) * 10 ** power;
  const first = Math.floor(least / step);
  const count = Math.max(1, Math.ceil(most / step) - first);
  return {
    ticks: Array.from({ length: count + 1 }, (_, at) =>
      ((first + at) * step).toFixed(Math.min(20, Math.max(0, -power))),
    ),
    place: (value) => start + ((Number(value) / step - first) / count) * (end - start),
  };
}

export function Curve({
  title,
  points,
}: {
  readonly title: string;
  readonly points: readonly FittedPoint[];
}): JSX.Element {
  const language = useLanguage();
  const words = useWords(RUNNING);
  const floor = BOX.height - BOX.bottom;
  const across = axis(
    points.map(({ x }) => x),
    BOX.left,
    BOX.width - BOX.right,
  );
  const up = axis(
    points.flatMap(({ y, fitted }) => [y, fitted]),
    floor,
    BOX.top,
  );
  const line = points
    .toSorted((a, b) => Number(a.x) - Number(b.x))
    .map(({ x, fitted }) => `${across.place(x)},${up.place(fitted)}`);
  const trimmed = points.filter(({ kept }) => !kept).length;
  return (
    <figure class="curve">
      <h3>{title}</h3>
      <svg viewBox={`0 0 ${BOX.width} ${BOX.height}`} role="img" aria-label={`${words.curve}. ${words.axes}`}>
        {up.ticks.map((tick) => (
          <g transform={`translate(0 ${up.place(tick)})`}>
            <line x1={BOX.left} x2={BOX.width - BOX.right} />
            <text x={BOX.left - 8} y={4} text-anchor="end">
              {showNumber(tick, language)}
            </text>
          </g>
        ))}
        {across.ticks.map((tick) => (
          <text x={across.place(tick)} y={floor + 18} text-anchor="middle">
            {showNumber(tick, language)}
          </text>
        ))}
        <polyline points={line.join(" ")} />
        {points.map(({ x, y, kept }) => (
          <g class={kept ? "kept" : "trimmed"} transform={`translate(${across.place(x)} ${up.place(y)})`}>
            <title>{`${showNumber(x, language)}; ${showNumber(y, language)}`}</title>
            {kept ? <circle r={3} /> : <path d="M-4-4 4 4M-4 4 4-4" />}
          </g>
        ))}
      </svg>
      <figcaption>
        <span class="fitted">{words.curve}</span>
        <span class="kept">{`${words.kept}: ${points.length - trimmed}`}</span>
        <span class="trimmed">{`${words.trimmed}: ${trimmed}`}</span>
      </figcaption>
    </figure>
  );
}
