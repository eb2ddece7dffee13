import { Refusal, refusal } from "../../../values/diagnostics.ts";
import { type Download, type Line, type Progress, TOKEN_HEADER } from "../../protocol.ts";
import type { AskOf, ResultOf, TaskName } from "../../worker/main.ts";

const TOKEN_KEY = "metodika.token";

/** The server has stopped, or has been started again with another token. */
export class Disconnected extends Error {}

/** Moves the launch's token out of the address bar, to where other tabs and a reload find it. */
export function adoptToken(): boolean {
  const token = /^#token=(.+)$/.exec(location.hash)?.[1];
  if (!token) return false;
  localStorage.setItem(TOKEN_KEY, token);
  history.replaceState(null, "", location.pathname);
  return true;
}

export interface Listening {
  readonly signal?: AbortSignal;
  report?(progress: Progress): void;
}

async function lastLine(response: Response, { report }: Listening): Promise<string> {
  const reader = (response.body as NonNullable<Response["body"]>).pipeThrough(new TextDecoderStream()).getReader();
  let pending = "";
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    pending += read.value;
    if (!read.value.includes("\n")) continue;
    const lines = pending.split("\n");
    const steps = lines.slice(0, -1).filter((line) => line.startsWith('{"progress"'));
    if (steps.length > 0) report?.(JSON.parse(steps.at(-1) as string).progress);
    pending = lines.slice(steps.length).join("\n");
  }
  return pending;
}

export async function post<Result>(path: string, body: BodyInit, listening: Listening = {}): Promise<Result> {
  const headers = { [TOKEN_HEADER]: localStorage.getItem(TOKEN_KEY) ?? "" };
  const text = await fetch(`/api/${path}`, { method: "POST", headers, body, signal: listening.signal })
    .then((response) => (response.status === 401 ? "" : lastLine(response, listening)))
    .catch(() => "");
  if (text === "") throw new Disconnected();
  const { result, problems }: Line<Result> = JSON.parse(text);
  if (result !== undefined) return result;
  throw problems ? new Refusal(problems) : refusal("the answer is empty");
}

export function perform<Name extends TaskName>(
  task: Name,
  ask: AskOf<Name>,
  listening?: Listening,
): Promise<ResultOf<Name>> {
  return post(`jobs/${task}`, JSON.stringify(ask), listening);
}

export function offer({ name, base64 }: Download): void {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(new Blob([bytes])),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
