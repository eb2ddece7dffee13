// Charts are laid out as shapes, which each writer then draws. Floating point places marks and gives no figure.
import type { Language } from "../../values/wording.ts";
import { showNumber } from "./locale.ts";
import type { Chart, Shape } from "./model.ts";

const WIDTH = 640;
const INK = "333B45";
const GRID = "D5DAE0";
const BLUE = "2F5D8A";
const RUST = "B5563C";
const SERIES = [BLUE, "C98A2B", "4E8B6B", RUST, "76629B", "6B7785"];
const CHARACTER = 6.6;

export const MOST_SERIES = SERIES.length;

function label(x: number, y: number, text: string, align: "start" | "middle" | "end"): Shape {
  return { kind: "label", x, y, text, align, colour: INK };
}

function line(x: number, y: number, toX: number, toY: number, colour = GRID, weight = 1): Shape {
  return { kind: "line", x, y, toX, toY, colour, weight };
}

function shortened(text: string, most: number): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

function widthOf(texts: readonly string[]): number {
  return Math.max(...texts.map(({ length }) => length)) * CHARACTER + 12;
}

export interface Bar {
  readonly name: string;
  readonly value: number;
  readonly shown: string;
}

export function barChart(description: string, bars: readonly Bar[]): Chart {
  const row = 22;
  const names = bars.map(({ name }) => shortened(name, 36));
  const left = widthOf(names);
  const right = WIDTH - widthOf(bars.map(({ shown }) => shown));
  const least = Math.min(0, ...bars.map(({ value }) => value));
  const span = Math.max(0, ...bars.map(({ value }) => value)) - least || 1;
  const xOf = (value: number): number => left + ((value - least) / span) * (right - left);
  const height = bars.length * row + 8;
  const shapes = bars.flatMap(({ value, shown }, position): Shape[] => {
    const y = 4 + position * row + row / 2;
    const [x, width] = [xOf(Math.min(0, value)), Math.abs(xOf(value) - xOf(0))];
    return [
      label(left - 10, y, names[position] as string, "end"),
      { kind: "box", x, y: y - 7, width, height: 14, colour: value < 0 ? RUST : BLUE },
      label(WIDTH - 2, y, shown, "end"),
    ];
  });
  const axis = line(xOf(0), 0, xOf(0), height, INK);
  return { kind: "chart", description, width: WIDTH, height, shapes: [...shapes, axis] };
}

export interface Series {
  readonly name: string;
  /** Its scale starts at zero. */
  readonly isCount?: boolean;
  /** One for each day. The line breaks where there is none. */
  readonly values: readonly (number | undefined)[];
}

/** Round figures that span the values. */
function ticksOver(values: readonly number[]): string[] {
  const [least, most] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const whole = values.every(Number.isInteger);
  const rough = Math.max((most - least || Math.abs(most) || 1) / 4, whole ? 1 : 1e-10);
  const power = Math.floor(Math.log10(rough));
  const step = ([1, 2, 5].find((factor) => factor * 10 ** power >= rough) ?? 10) * 10 ** power;
  const first = Math.floor(least / step);
  const length = Math.max(Math.ceil(most / step) - first, 1) + 1;
  return Array.from({ length }, (_, index) => ((first + index) * step).toFixed(Math.max(0, -power)));
}

export function lineChart(
  description: string,
  days: readonly string[],
  series: readonly Series[],
  language: Language,
): Chart {
  const ticks = ticksOver(
    series.flatMap(({ values, isCount }) =>
      [...values, ...(isCount ? [0] : [])].filter((value) => value !== undefined),
    ),
  );
  const [least, most] = [Number(ticks[0]), Number(ticks.at(-1))];
  const left = Math.max(widthOf(ticks.map((tick) => showNumber(tick, language))), 40);
  const [right, top, bottom] = [WIDTH - 40, 12, 160];
  const xOf = (day: number): number => left + (day / Math.max(days.length - 1, 1)) * (right - left);
  const yOf = (value: number): number => bottom - ((value - least) / (most - least || 1)) * (bottom - top);
  const scale = ticks.flatMap((tick) => {
    const y = yOf(Number(tick));
    return [line(left, y, right, y), label(left - 8, y, showNumber(tick, language), "end")];
  });
  const every = Math.ceil(days.length / 6);
  const dates = days.flatMap((text, day) =>
    day % every === 0
      ? [line(xOf(day), bottom, xOf(day), bottom + 5), label(xOf(day), bottom + 16, text, "middle")]
      : [],
  );
  const lines = series.flatMap(({ name, values }, position): Shape[] => {
    const colour = SERIES[position % SERIES.length] as string;
    const [keyX, keyY] = [left + (position % 3) * 180, bottom + 40 + Math.floor(position / 3) * 18];
    const points = values.flatMap((value, day): Shape[] => {
      if (value === undefined) return [];
      const [x, y, next] = [xOf(day), yOf(value), values[day + 1]];
      const dot: Shape = { kind: "box", x: x - 2, y: y - 2, width: 4, height: 4, colour };
      if (next === undefined) return [dot];
      return [line(x, y, xOf(day + 1), yOf(next), colour, 2), ...(days.length <= 40 ? [dot] : [])];
    });
    return [
      ...points,
      line(keyX, keyY, keyX + 16, keyY, colour, 3),
      label(keyX + 22, keyY, shortened(name, 23), "start"),
    ];
  });
  const height = bottom + 34 + Math.ceil(series.length / 3) * 18;
  return { kind: "chart", description, width: WIDTH, height, shapes: [...scale, ...dates, ...lines] };
}
