import { characterBits, wordMarkBit } from "../../engine/protocol";
import { machine } from "../../project/machine";

const factsOf = (cell: number) => machine.value?.characters[cell & characterBits];

export const glyphOf = (cell: number) => factsOf(cell)?.glyph ?? " ";

export const hasWordMark = (cell: number) => (cell & wordMarkBit) !== 0;

/** Such as "record mark, with a word mark". */
export function cellInWords(cell: number): string {
  const name = /^[A-Z0-9]$/.test(glyphOf(cell)) ? glyphOf(cell) : (factsOf(cell)?.name ?? "");
  return hasWordMark(cell) ? `${name}, with a word mark` : name;
}
