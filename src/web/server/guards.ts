import { timingSafeEqual } from "node:crypto";
import type { Context, MiddlewareHandler } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { type Refusal, refusal } from "../../values/diagnostics.ts";
import { TOKEN_HEADER } from "../protocol.ts";

export function refuse(context: Context, status: ContentfulStatusCode, { diagnostics }: Refusal): Response {
  return context.json({ problems: diagnostics }, status);
}

/** The editor writes its own style element, which the nonce lets through. */
export function contentPolicy(nonce?: string): string {
  const styles = `style-src 'self'${nonce ? ` 'nonce-${nonce}'` : ""}`;
  const sources = "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self' data:";
  return `${sources}; ${styles}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;
}

export const protectiveHeaders: MiddlewareHandler = (context, next) => {
  context.header("Content-Security-Policy", contentPolicy());
  context.header("Cross-Origin-Resource-Policy", "same-origin");
  context.header("X-Content-Type-Options", "nosniff");
  context.header("Referrer-Policy", "same-origin");
  context.header("Cache-Control", "no-store");
  return next();
};

/** Another site can point its own name at loopback, or post a form here: the one shows in Host, the other in Origin. */
export function ownPagesOnly(port: () => number): MiddlewareHandler {
  return async (context, next) => {
    const { host = "", origin = `http://${host}` } = context.req.header();
    const hosts = ["127.0.0.1", "localhost"].map((name) => new URL(`http://${name}:${port()}`).host);
    if (hosts.includes(host) && origin === `http://${host}`) return next();
    return refuse(context, 403, refusal("the workbench answers only its own pages on this computer"));
  };
}

export function tokenRequired(token: string): MiddlewareHandler {
  const expected = Buffer.from(token);
  return async (context, next) => {
    const given = Buffer.from(context.req.header(TOKEN_HEADER) ?? "");
    if (given.length === expected.length && timingSafeEqual(given, expected)) return next();
    const remedy = "Open the address that metodika serve printed.";
    return refuse(context, 401, refusal("the token is not that of this launch", { remedy }));
  };
}
