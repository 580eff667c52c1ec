import type { Command } from "commander";
import { dataCommands } from "./data.js";
import { diagnosisCommands } from "./diagnosis.js";
import { reconcileCommand } from "./reconcile.js";

export function operationsCommands(program: Command): void {
  dataCommands(program);
  diagnosisCommands(program);
  reconcileCommand(program);
}
