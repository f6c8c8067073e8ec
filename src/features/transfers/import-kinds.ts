export const IMPORT_KINDS = ["ratings", "ideas", "panel", "means"] as const;
