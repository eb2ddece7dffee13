import type { Command } from "commander";

export function addReviewing(_program: Command): void {}
