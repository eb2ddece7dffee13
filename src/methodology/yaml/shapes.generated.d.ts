// `scripts/schemas/` makes a shape of each file of `schema/`.
import type { Shape } from "./shape.ts";

export const SHAPES: Readonly<Record<"calendar" | "examples" | "methodology" | "tables" | "seals", Shape>>;
