export interface SystemTables {
  settings: { name: string; value: string };
}
