// A project in one run of bytes, for a link or a file: JSON under gzip, whose check sum shows any damage.
import { gunzip } from "../engine/expanding";
import { sizeInWords } from "../ui/words";
import { checked, FormatError, formatVersion, type NamedProject } from "./format";

export const projectEnding = ".ispra";

/** Of the JSON in a project's file. */
export const mostUnpackedBytes = 128 * 2 ** 20;

export function toBase64Url(bytes: Uint8Array): string {
  const piece = 0x4000;
  let text = "";
  for (let at = 0; at < bytes.length; at += piece) text += String.fromCharCode(...bytes.subarray(at, at + piece));
  return btoa(text).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function fromBase64Url(encoded: string): Uint8Array<ArrayBuffer> {
  const text = atob(encoded.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

function bytesAsText(_key: string, value: unknown): unknown {
  return value instanceof Uint8Array ? { base64: toBase64Url(value) } : value;
}

function textAsBytes(key: string, value: unknown): unknown {
  const isBytes = key === "content" && typeof value === "object" && value !== null && "base64" in value;
  return isBytes ? fromBase64Url(String(value.base64)) : value;
}

export function toJson({ name, project }: NamedProject): string {
  return JSON.stringify({ version: formatVersion, name, project }, bytesAsText);
}

export function fromJson(json: string): NamedProject {
  return checked(JSON.parse(json, textAsBytes));
}

function checkSize(size: number, mostBytes: number): void {
  if (size > mostBytes) throw new FormatError(`holds more than the limit of ${sizeInWords(mostBytes)}`);
}

export async function pack(named: NamedProject, mostBytes: number): Promise<Uint8Array> {
  const json = new Blob([toJson(named)]);
  checkSize(json.size, mostBytes);
  return new Uint8Array(await new Response(json.stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer());
}

export const damaged = "is damaged, or was cut short";

export async function unpack(packed: Blob, mostBytes: number): Promise<NamedProject> {
  try {
    checkSize(packed.size, mostBytes);
    const json = await gunzip(new Uint8Array(await packed.arrayBuffer()), mostBytes);
    checkSize(json.length, mostBytes);
    return fromJson(new TextDecoder().decode(json));
  } catch (error) {
    throw error instanceof FormatError ? error : new FormatError(damaged);
  }
}
