import type { Command } from "commander";
import { adoptCommand } from "./adopt.js";
import { certificateCommands } from "./certificate.js";
import { dataCommands } from "./data.js";
import { diagnosisCommands } from "./diagnosis.js";
import { reconcileCommand } from "./reconcile.js";

export function operationsCommands(program: Command): void {
  adoptCommand(program);
  certificateCommands(program);
  dataCommands(program);
  diagnosisCommands(program);
  reconcileCommand(program);
}
