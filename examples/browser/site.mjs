// A small shop to print: a login form, and orders that are fetched as the reader scrolls.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

const BATCH_SIZE = 30;
const CUSTOMERS = ["Café Zeewind", "Atelier Noord", "Hotel Duinzicht", "Bakkerij Molen", "Studio Kade"];
const ORDERS = Array.from({ length: 90 }, (_, index) => ({
  number: `SO-${2401 + index}`,
  customer: CUSTOMERS[(index * 3) % CUSTOMERS.length],
  total: 40 + ((index * 7919) % 86000) / 100,
}));

const LOGIN_FORM = `<!DOCTYPE html><title>Log in</title>
<form method="post" action="/login"><input name="user"><input name="password" type="password"><button>Log in</button></form>`;

/** Listens on a free loopback port. */
export async function startSite() {
  const token = `session=${randomUUID()}`;
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://site");
    const send = (type, body) => response.writeHead(200, { "content-type": `${type}; charset=utf-8` }).end(body);
    if (pathname === "/login" && (await text(request)) === "user=demo&password=demo") {
      return response.writeHead(303, { location: "/", "set-cookie": `${token}; HttpOnly` }).end();
    }
    if (request.headers.cookie !== token) return send("text/html", LOGIN_FORM);
    if (pathname !== "/orders.json") return send("text/html", readFileSync(new URL("orders.html", import.meta.url)));
    const from = Number(searchParams.get("from"));
    return send("application/json", JSON.stringify(ORDERS.slice(from, from + BATCH_SIZE)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}
