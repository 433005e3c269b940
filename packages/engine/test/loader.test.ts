import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Options, Source } from "@fulgur/api";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/files.js";
import { serve } from "../../../test/support/server.js";
import { EngineCaches } from "../src/caches.js";
import { parseAllowedHosts } from "../src/resources/allowed-hosts.js";
import { prepare } from "./prepare.js";

/** Gives a resource's text, or else the code and message of the warning. */
async function loaderFor(source: Source, options?: Options) {
  const { job, baseUrl, monitor } = await prepare(source, options);
  return async (reference: string, base = baseUrl) => {
    const resource = await job.loader.load({ reference, base, kind: "image" });
    const warning = monitor.warnings.at(-1);
    return resource ? Buffer.from(resource.bytes).toString() : `${warning?.code}: ${warning?.message}`;
  };
}

describe("files", () => {
  function site() {
    const names = ["a.png", "100%.png", "a%20b.png", "two words.png", "n#1.png", "é.png", "fonts/f.ttf"];
    const files = Object.fromEntries(names.map((name) => [`50% site/${name}`, name]));
    const folder = scratchFolder({
      ...files,
      "50% site/index.html": "",
      "secret.png": "secret",
      "50% site2/b.png": "b",
    });
    return { folder, root: join(folder, "50% site"), file: join(folder, "50% site/index.html") };
  }

  test.each([
    [" ./fonts/../a.png ", "a.png"],
    ["a.png?v=4#iefix", "a.png"],
    ["100%.png", "100%.png"],
    ["100%25.png", "100%.png"],
    ["a%20b.png", "a%20b.png"],
    ["two%20words.png", "two words.png"],
    ["n#1.png", "n#1.png"],
    ["e\u0301.png", "é.png"],
    ["fonts\\f.ttf", "fonts/f.ttf"],
    ["Fonts/F.TTF", "fonts/f.ttf"],
    ["/fonts/f.ttf", "fonts/f.ttf"],
  ])("%s is found", async (reference, name) => {
    expect(await (await loaderFor({ file: site().file }))(reference)).toBe(name);
  });

  test("nothing outside the root is read", async () => {
    const { folder, root, file } = site();
    const secret = join(folder, "secret.png");
    symlinkSync(secret, join(root, "link.png"));
    symlinkSync(folder, join(root, "up"));
    const load = await loaderFor({ file });
    for (const reference of [
      "../secret.png",
      "%2e%2e/secret.png",
      "..%2fsecret.png",
      "link.png",
      "up/secret.png",
      "up/absent.png",
      "../50%25 site2/b.png",
      "/..%2fsecret.png",
      secret,
      pathToFileURL(secret).href,
    ]) {
      expect(await load(reference), reference).toMatch(/^blocked-resource: .*--root/);
    }
    expect(await (await loaderFor({ file }, { root: folder }))("link.png")).toBe("secret");
  });

  test("a root may itself be a link", async () => {
    const { folder, root } = site();
    symlinkSync(root, join(folder, "current"));
    expect(await (await loaderFor({ html: "" }, { root: join(folder, "current") }))("a.png")).toBe("a.png");
  });

  test("a missing file and a folder are warnings that name them", async () => {
    const load = await loaderFor({ file: site().file });
    expect(await load("gone.png")).toBe('missing-resource: The image "gone.png" was not found.');
    expect(await load("fonts")).toMatch(/^missing-resource/);
    expect(await load("a%00.png")).toMatch(/^missing-resource/);
  });

  test("a string reads no file without a root, but has its named images and data: URLs", async () => {
    const { root } = site();
    const load = await loaderFor(
      { html: "" },
      { images: { "my logo": join(root, "a.png"), "cid:x": Buffer.from("bytes") } },
    );
    expect(await load(join(root, "a.png"))).toMatch(/^blocked-resource/);
    expect([await load("my%20logo"), await load("cid:x")]).toEqual(["a.png", "bytes"]);
    expect([await load("data:image/png;base64,YW Jj"), await load("data:,50%%20é")]).toEqual(["abc", "50% é"]);
  });

  test("the caller's style sheet may read what it names beside itself, and the document still may not", async () => {
    const folder = scratchFolder({
      "print.css": "a { background: url(paper.png) }",
      "paper.png": "paper",
      "secret.png": "",
      "in/a.html": "",
    });
    const sheet = join(folder, "print.css");
    const load = await loaderFor({ file: join(folder, "in/a.html") }, { css: { file: sheet } });
    expect(await load("paper.png", pathToFileURL(sheet).href)).toBe("paper");
    expect(await load("secret.png", pathToFileURL(sheet).href)).toMatch(/^blocked-resource/);
    expect(await load("../paper.png")).toMatch(/^blocked-resource/);
  });

  test("so may the sheets that the caller's imports", async () => {
    const folder = scratchFolder({
      "look/a.css": '@import "parts/b.css";',
      "look/parts/b.css": "p { background: url(../paper.png) } b { background: url(../../secret.png) }",
      "look/paper.png": "paper",
      "secret.png": "secret",
    });
    const file = join(folder, "look/a.css");
    const { job } = await prepare({ html: "" }, { css: { file } });
    const imported = await job.loader.load({
      reference: "parts/b.css",
      base: pathToFileURL(file).href,
      kind: "stylesheet",
    });
    const load = (reference: string) => job.loader.load({ reference, base: imported?.url ?? "", kind: "image" });
    expect(String((await load("../paper.png"))?.bytes)).toBe("paper");
    expect(await load("../../secret.png")).toBeUndefined();
  });

  test("a file gives the same array until it changes", async () => {
    const [{ file, root }, caches] = [site(), new EngineCaches()];
    const load = async () => {
      const { job, baseUrl } = await prepare({ file }, {}, caches);
      return (await job.loader.load({ reference: "a.png", base: baseUrl, kind: "image" }))?.bytes;
    };
    expect(await load()).toBe(await load());
    writeFileSync(join(root, "a.png"), "changed");
    expect(String(await load())).toBe("changed");
  });

  test("a file past the size limit is an error", async () => {
    const load = await loaderFor({ file: site().file }, { limits: { maxInputBytes: 4 } });
    await expect(load("a.png")).rejects.toThrow("maxInputBytes");
  });

  test("a folder of fonts is listed by extension or content, in a fixed order", async () => {
    const folder = scratchFolder({ "b.TTF": "", "a/c.bin": "wOF2", "._b.ttf": "", "OFL.txt": "Copyright" });
    const { fonts } = await prepare({ html: "" }, { fonts: folder });
    expect(fonts.map(({ path }) => path)).toEqual([join(folder, "a/c.bin"), join(folder, "b.TTF")]);
  });
});

describe("the network", () => {
  test.each([
    ["example.com", "https://EXAMPLE.com:8443/", true],
    ["example.com", "https://a.example.com/", false],
    ["example.com", "https://example.com@other.test/", false],
    ["example.com:443", "https://example.com/", true],
    ["example.com:443", "http://example.com/", false],
    ["*.example.com", "https://a.b.example.com/", true],
    ["*.example.com", "https://badexample.com/", false],
    ["bücher.test", "https://xn--bcher-kva.test/", true],
    ["[::1]:80", "http://[::1]/", true],
  ])("the pattern %s and %s", (pattern, url, isAllowed) => {
    expect(parseAllowedHosts([pattern])(new URL(url))).toBe(isAllowed);
  });

  test("a pattern with a scheme is refused", () => {
    expect(() => parseAllowedHosts(["https://example.com"])).toThrow("no scheme");
  });

  test("nothing is fetched unless its host is allowed, and then only once", async () => {
    const { origin, host, requests } = await serve((_request, response) => response.end("image"));
    expect(await (await loaderFor({ html: "" }))(`${origin}/a`)).toContain(`--allow-host ${host}`);
    expect(requests).toEqual([]);
    const load = await loaderFor({ html: "" }, { allowHosts: host });
    expect([await load(`${origin}/a`), await load(`${origin}/a#b`)]).toEqual(["image", "image"]);
    expect(requests).toEqual(["/a"]);
  });

  test("every redirect is checked", async () => {
    const other = await serve((_request, response) => response.end("secret"));
    const targets: Record<string, string> = { "/in": "/end", "/out": other.origin, "/loop": "/loop" };
    const { origin, host } = await serve(({ url = "" }, response) =>
      url in targets
        ? response.writeHead(302, { location: targets[url] }).end()
        : response.writeHead(url === "/end" ? 200 : 404).end("end"),
    );
    const load = await loaderFor({ html: "" }, { allowHosts: host });
    expect(await load(`${origin}/in`)).toBe("end");
    expect(await load(`${origin}/out`)).toMatch(/^blocked-resource: .*redirects to a host that is not allowed/);
    expect(await load(`${origin}/loop`)).toMatch(/redirects more than/);
    expect(await load(`${origin}/gone`)).toMatch(/^missing-resource: .*HTTP 404/);
    expect(other.requests).toEqual([]);
  });

  test("a password in an address goes to that origin alone, and into no message", async () => {
    const other = await serve(({ headers }, response) => response.end(headers.authorization ?? "none"));
    const targets: Record<string, string> = { "/in": "/end", "/out": other.origin };
    const { host } = await serve(({ url = "", headers }, response) =>
      url in targets
        ? response.writeHead(302, { location: targets[url] }).end()
        : response.writeHead(url === "/end" ? 200 : 404).end(headers.authorization),
    );
    const load = await loaderFor({ html: "" }, { allowHosts: [host, other.host] });
    const address = `http://ada:se%20cret@${host}`;
    expect(await load(`${address}/in`)).toBe(`Basic ${btoa("ada:se cret")}`);
    expect(await load(`${address}/out`)).toBe("none");
    expect(await load(`${address}/gone`)).not.toContain("cret");
  });

  test("size, time and the signal end a fetch", async () => {
    const { origin, host } = await serve((_request, response) => response.write("never ending"));
    const load = async (options: Options) => (await loaderFor({ html: "" }, { allowHosts: host, ...options }))(origin);
    await expect(load({ limits: { maxInputBytes: 5 } })).rejects.toMatchObject({ code: "limit" });
    expect(await load({ limits: { fetchTimeoutMs: 50 } })).toContain("fetchTimeoutMs");
    await expect(load({ limits: { timeoutMs: 50 } })).rejects.toMatchObject({ code: "timeout" });
    await expect(load({ signal: AbortSignal.timeout(50) })).rejects.toMatchObject({ code: "aborted" });
  });

  test("a page from the web is decoded by its header, and may not refer to files", async () => {
    const root = scratchFolder({ "a.png": "local" });
    const { origin } = await serve(({ url }, response) =>
      response
        .writeHead(url === "/" ? 200 : 500, { "content-type": "text/html; charset=windows-1252" })
        .end(Uint8Array.of(0x80)),
    );
    expect((await prepare({ url: origin })).html).toBe("€");
    expect(await (await loaderFor({ url: origin }, { root }))(pathToFileURL(join(root, "a.png")).href)).toMatch(
      /^blocked/,
    );
    await expect(prepare({ url: `${origin}/broken` })).rejects.toMatchObject({ code: "navigation" });
  });
});
