import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { RenderPool } from "../pool/pool.js";
import type { RequestLog } from "./types.js";

const BUCKET_SECONDS = [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30];

export class Metrics {
  readonly registry = new Registry();
  readonly #requests: Counter<"route" | "status">;
  readonly #durations: Histogram<"route">;
  readonly #pages: Counter;

  constructor(pool: RenderPool) {
    const named = (name: string, help: string) => ({ name: `fulgur_${name}`, help, registers: [this.registry] });
    const gauge = (name: string, help: string, read: () => number) =>
      new Gauge({
        ...named(name, help),
        collect() {
          this.set(read());
        },
      });
    this.#requests = new Counter({ ...named("requests_total", "Requests answered"), labelNames: ["route", "status"] });
    this.#durations = new Histogram({
      ...named("request_duration_seconds", "Time from a request to its answer"),
      labelNames: ["route"],
      buckets: BUCKET_SECONDS,
    });
    this.#pages = new Counter(named("pages_total", "Pages sent"));
    gauge("threads", "Worker threads", () => pool.threads);
    gauge("renders_running", "Renders in a thread", () => pool.running);
    gauge("renders_waiting", "Renders that wait for a thread", () => pool.waiting);
    collectDefaultMetrics({ register: this.registry });
  }

  add({ route, status, ms, pageCount = 0 }: RequestLog): void {
    this.#requests.inc({ route, status });
    this.#durations.observe({ route }, ms / 1000);
    this.#pages.inc(pageCount);
  }
}
