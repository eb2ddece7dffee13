import type { Command } from "commander";

export function addArchiving(_program: Command): void {}
