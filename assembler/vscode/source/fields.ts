// The fields of a card, and moving between them. Columns count from 1, and offsets in a line from 0.

export type Language = "autocoder" | "sps";

/** Where each field starts. The last is the usual place of a remark. */
const fieldColumns: Record<Language, readonly number[]> = {
  autocoder: [6, 16, 21, 40],
  sps: [6, 8, 14, 17, 23, 24, 28, 34, 39, 40],
};

/** The blanks to insert at an offset, and where the cursor is afterwards. */
export interface Move {
  readonly insertAt: number;
  readonly blanks: number;
  readonly cursor: number;
}

/** What the editor calls a file. The 1410's Autocoder has the columns of the 1401's. */
export const languageIds = ["autocoder", "autocoder1410", "sps"] as const;
export type LanguageId = (typeof languageIds)[number];

export function isLanguage(name: string): name is LanguageId {
  return languageIds.some((each) => each === name);
}

/** ENT changes the language of the lines that follow it. */
export function languageAfter(lines: readonly string[], first: Language): Language {
  let language = first;
  for (const line of lines) {
    const entry = language === "sps" ? /^.{5}[^*]{8}ENT *(\w+)/i : /^.{5}[^*]{10}ENT +(\w+)/i;
    const name = entry.exec(line)?.[1];
    if (name !== undefined) language = name.toUpperCase() === "SPS" ? "sps" : "autocoder";
  }
  return language;
}

/**
 * Tab passes over text and never pushes it, since that would take later fields out of their columns. It
 * lengthens a line that is too short.
 */
export function nextField(line: string, cursor: number, language: Language): Move {
  // Two blanks must part Autocoder's operands from a remark.
  const afterOperands = line.trimEnd().length + 2;
  const stops = fieldColumns[language].map((column) => column - 1);
  const field = stops.find((stop) => stop > cursor);
  const startsRemark = language === "autocoder" && cursor >= line.trimEnd().length && cursor >= 20;
  const target = Math.max(field ?? cursor, startsRemark ? afterOperands : 0);
  return { insertAt: line.length, blanks: Math.max(target - line.length, 0), cursor: target };
}

export function previousField(cursor: number, language: Language): number {
  return Math.max(0, ...fieldColumns[language].map((column) => column - 1).filter((stop) => stop < cursor));
}
