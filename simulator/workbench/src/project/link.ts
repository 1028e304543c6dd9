// A link carries a whole project in its fragment, which a browser never sends to a server.
import { counted } from "../ui/words";
import { FormatError, type NamedProject } from "./format";
import { damaged, fromBase64Url, pack, toBase64Url, unpack } from "./packing";

const start = "#project=";

/** Firefox takes no address of more than a million characters. */
const mostCharacters = 500_000;
const mostBytes = 8 * 2 ** 20;

function checkLength(fragment: string): void {
  if (fragment.length > mostCharacters)
    throw new FormatError(`is longer than the limit of ${counted(mostCharacters, "character")}`);
}

export async function linkTo(named: NamedProject): Promise<string> {
  const fragment = start + toBase64Url(await pack(named, mostBytes));
  checkLength(fragment);
  return new URL(fragment, location.href).href;
}

export async function readLink(fragment: string): Promise<NamedProject> {
  checkLength(fragment);
  // Mail may break a long link over lines, and leave the sentence's full stop on its end.
  const encoded = fragment
    .slice(start.length)
    .replace(/%(20|0A|0D)/gi, "")
    .replace(/(?:[.,;)]|%3E){1,3}$/, "");
  if (!fragment.startsWith(start) || !/^[\w-]*$/.test(encoded) || encoded.length % 4 === 1)
    throw new FormatError(damaged);
  return unpack(new Blob([fromBase64Url(encoded)]), mostBytes);
}
