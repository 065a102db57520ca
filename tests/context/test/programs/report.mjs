/** A reporter for node:test: a line for each test, with what became of it. */
export default async function* report(events) {
  for await (const { type, data } of events) {
    if ((type !== "test:pass" && type !== "test:fail") || data.details.type === "suite") continue;
    const { error } = data.details;
    yield `${JSON.stringify([data.name, error ? (error.cause?.message ?? error.message) : "passed"])}\n`;
  }
}
