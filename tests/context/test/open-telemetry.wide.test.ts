import { expect, test } from "vitest";
import { describeOn, evaluate, printed, RUNTIMES } from "./runtimes";

const source = `
  import { trace } from "@opentelemetry/api";
  import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
  import { createScheduler, debounce, timers as shared } from "tickwork";

  const exporter = new InMemorySpanExporter();
  const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  provider.register();
  const tracer = trace.getTracer("test");
  const work = (name) => () => tracer.startSpan(name).end();
  const timers = createScheduler({ keepContext: true });
  const save = debounce(timers, 2, work("debounce"));

  for (const request of ["first", "second"]) {
    tracer.startActiveSpan(request, (span) => {
      timers.after(1, work("after"));
      timers.every(1, work("every"), { count: 2, missed: "burst" });
      shared.after(1, work("shared"));
      save();
      span.end();
    });
  }
  while (timers.size + shared.size > 0) await timers.sleep(5);
  await provider.forceFlush();

  const spans = exporter.getFinishedSpans();
  const parentOf = (child) => spans.find((span) => span.spanContext().spanId === child.parentSpanContext?.spanId);
  console.log(spans.map((span) => (parentOf(span)?.name ?? "") + "/" + span.name).sort().join(" "));`;

describeOn(RUNTIMES, (runtime) => {
  test("with keepContext a trace survives after, every and debounce, and without it none does", () => {
    expect(evaluate(runtime, source)).toEqual(
      printed(
        "/first /second /shared /shared first/after first/every first/every " +
          "second/after second/debounce second/every second/every",
      ),
    );
  });
});
