// The part of Deno's node:async_hooks that is used here. Node's own types would bring its globals with them.
declare module "node:async_hooks" {
  export class AsyncResource {
    constructor(type: string);
    runInAsyncScope<T, R>(callback: (argument: T) => R, thisArg: undefined, argument: T): R;
  }
}
