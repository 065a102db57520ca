import { isFake } from "@tickwork/core/host";
import { beneathFakes } from "./beneath-fakes";
import { promisesModule } from "./real-timers";

type Name = "setTimeout" | "setInterval" | "setImmediate";
type Promises = Pick<typeof promisesModule, Name>;

const found: Partial<Promises> = {};

/** Node's own function of node:timers/promises. While node:test's mocks hide it, each call looks for it again. */
export function realPromises<Key extends Name>(name: Key): Promises[Key] {
  const find = (): Promises[Key] => {
    const candidate = found[name] ?? beneathFakes(() => promisesModule[name]);
    if (!isFake(candidate)) found[name] = candidate;
    return candidate as Promises[Key];
  };
  const first = find();
  return isFake(first)
    ? (((...args: unknown[]) => Reflect.apply(find(), undefined, args)) as Promises[Key])
    : first;
}
