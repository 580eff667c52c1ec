/** What one check or step found. */
export interface Finding {
  subject: string;
  level: "ok" | "warning" | "failed" | "skipped";
  text: string;
  /** What to do about it. */
  remedy?: string;
}

export interface Findings {
  ok(text: string): Finding;
  skipped(text: string): Finding;
  warning(text: string, remedy: string): Finding;
  failed(text: string, remedy: string): Finding;
}

export function findingsOn(subject: string): Findings {
  return {
    ok: (text) => ({ subject, level: "ok", text }),
    skipped: (text) => ({ subject, level: "skipped", text }),
    warning: (text, remedy) => ({ subject, level: "warning", text, remedy }),
    failed: (text, remedy) => ({ subject, level: "failed", text, remedy }),
  };
}
