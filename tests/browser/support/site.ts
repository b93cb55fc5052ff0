// A plain file server for dist/, under a sub-path, that a test can watch and disturb.
import { readFile } from "node:fs/promises";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";

export const root = path.resolve(import.meta.dirname, "../../..");
const prefix = "/courses/ssa/";
const types: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export class Site {
  url = "";
  /** Each file that was asked for. */
  requests: string[] = [];
  /** What was asked for and is not part of the site. */
  strays: string[] = [];
  /** Answers in the server's place, if it returns true. */
  intercept?: (file: string, response: ServerResponse) => boolean | Promise<boolean>;

  private readonly server = createServer((request, response) => void this.answer(request.url ?? "", response));

  async start(): Promise<void> {
    await new Promise<void>((resolve) => this.server.listen(0, "127.0.0.1", resolve));
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}${prefix}`;
  }

  stop(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  read(file: string): Promise<Buffer> {
    return readFile(path.join(root, "dist", file));
  }

  send(file: string, body: Buffer | string, response: ServerResponse): true {
    response.setHeader("Content-Type", types[path.extname(file)] ?? "application/octet-stream");
    response.end(body);
    return true;
  }

  clangRequests(): string[] {
    return this.requests.filter((file) => file.endsWith(".gzip"));
  }

  private async answer(url: string, response: ServerResponse) {
    const { pathname } = new URL(url, this.url);
    const file = pathname.slice(prefix.length) || "index.html";
    try {
      if (!pathname.startsWith(prefix)) throw new Error("outside the site");
      this.requests.push(file);
      if (!(await this.intercept?.(file, response))) this.send(file, await this.read(file), response);
    } catch {
      this.strays.push(pathname);
      response.writeHead(404).end();
    }
  }
}
