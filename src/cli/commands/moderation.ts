import type { Command } from "commander";

export function moderationCommands(_: Command, __: Command): void {}
