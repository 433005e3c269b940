// Logs in to a site, scrolls until its orders have loaded, and prints them. Usage: node print-orders.mjs [OUTPUT]
import { writeFile } from "node:fs/promises";
import { openSession } from "fulgur/chromium";
import { startSite } from "./site.mjs";

const output = process.argv[2] ?? "orders.pdf";
const site = await startSite();
const session = await openSession();
try {
  await session.navigate(site.url);
  await session.evaluate(`
    document.querySelector("[name=user]").value = "demo";
    document.querySelector("[name=password]").value = "demo";
  `);
  await session.click("button");
  await session.waitForSelector("#orders");

  const { pdf, pageCount } = await session.pdf({
    header: { left: "{title}", right: "{date}" },
    footer: true,
    chromium: { lazyLoad: { pages: 20 }, waitFor: { signal: true } },
  });
  await writeFile(output, pdf);
  console.log(`Wrote ${output}: ${pageCount} pages.`);
} finally {
  await session.close();
  site.close();
}
