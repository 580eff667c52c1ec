import type { Command } from "commander";

export function operationsCommands(_: Command): void {}
