import { expect, test } from "vitest";
import { layOut } from "./support.js";

const container = (style: string, content: string) =>
  `<div style="container-type: inline-size; ${style}">${content}</div>`;

test("like elements follow the content box of their own container", async () => {
  const css = "<style>p { height: 10px } @container (width >= 200px) { p { height: 20px } }</style>";
  const boxes = ["width: 200px", "width: 200px; padding: 1px; box-sizing: border-box"].map((style) =>
    container(style, "<p></p>"),
  );
  const pages = await layOut(`${css}${boxes.join("")}<p></p>`);
  expect(pages.findAll("p").map(({ height }) => height)).toEqual([20, 10, 10]);
});

test("a query finds the nearest container that has its name and the sizes that it asks for", async () => {
  const css = `<style>
    @container card (min-inline-size: 300px) { p { margin-left: 7px } }
    @container (height < 60px) { @container (max-width: 100px) { p { height: 9px } } }</style>`;
  const pages = await layOut(
    `${css}<div style="container: card / size; height: 50px">${container("width: 100px", "<p></p>")}</div>`,
  );
  expect(pages.find("p")).toMatchObject({ x: 7, height: 9 });
});

test("container units nest, and are not remembered from another document", async () => {
  for (const width of [400, 200]) {
    const pages = await layOut(container("", container("width: 50cqw", `<p style="width: 10cqi; height: 1px"></p>`)), {
      width,
    });
    expect(pages.find("p").width).toBe(width / 20);
  }
});

test("a container's width does not depend on its content", async () => {
  expect((await layOut(container("float: left", "wide"))).find("div").width).toBe(0);
});
