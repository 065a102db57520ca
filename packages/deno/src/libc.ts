export const CLOCK_MONOTONIC = 1;
export const CLOCK_BOOTTIME = 7;

const FUNCTIONS = {
  timerfd_create: { parameters: ["i32", "i32"], result: "i32" },
  timerfd_settime: { parameters: ["i32", "i32", "buffer", "pointer"], result: "i32" },
  clock_gettime: { parameters: ["i32", "buffer"], result: "i32" },
  read: { parameters: ["i32", "buffer", "usize"], result: "isize", nonblocking: true },
  close: { parameters: ["i32"], result: "i32" },
  usleep: { parameters: ["u32"], result: "i32" },
  __cxa_thread_atexit_impl: { parameters: ["function", "isize", "function"], result: "i32" },
} as const satisfies Deno.ForeignLibraryInterface;

export type Libc = Deno.StaticForeignLibraryInterface<typeof FUNCTIONS> & {
  /** The address of `close`. */
  closeAddress: Deno.PointerValue;
};

let loaded: Libc | string | undefined;
let status: Deno.PermissionStatus | undefined;

/**
 * The C library, or the reason why it cannot be used. Ask again before each use: Deno checks the permission
 * at every call, and would prompt if it had been revoked.
 */
export function useLibc(): Libc | string {
  if (typeof Deno === "undefined") return "this is not Deno";
  if (Deno.build.os !== "linux") return `it needs Linux, and this is ${Deno.build.os}`;
  status = Deno.permissions?.querySync?.({ name: "ffi" });
  if (status?.state !== "granted" || status.partial) return "FFI is not granted (run with --allow-ffi)";
  loaded ??= load();
  return loaded;
}

/** A quick guess at `useLibc`. Deno keeps a status up to date, except between tests with their own permissions. */
export function isLibcLikely(): boolean {
  if (!status) useLibc();
  return status?.state === "granted" && typeof loaded !== "string";
}

/** One of the kernel's clocks, in microseconds. */
export function readKernelClock(libc: Libc, clockId: number): number {
  const time = new BigInt64Array(2);
  libc.clock_gettime(clockId, time);
  return Number(time[0]) * 1e6 + Number(time[1]) / 1e3;
}

/** Has the C library close a descriptor as this thread ends, by the call that serves C++'s `thread_local`. */
export function closeWithThread(libc: Libc, fd: number): void {
  libc.__cxa_thread_atexit_impl(libc.closeAddress, BigInt(fd), libc.closeAddress);
}

// An open library is a resource that Deno.test reports as leaked, so only the functions' addresses are kept.
// They stay valid, because Deno itself is linked to this library.
function load(): Libc | string {
  const definitions = Object.entries(FUNCTIONS);
  try {
    const addresses = Object.fromEntries(definitions.map(([name]) => [name, { type: "pointer" } as const]));
    const library = Deno.dlopen("libc.so.6", addresses);
    const functions = definitions.map(([name, definition]) => {
      const pointer = new Deno.UnsafeFnPointer(library.symbols[name] as never, definition);
      return [name, pointer.call.bind(pointer)];
    });
    const closeAddress = library.symbols.close;
    library.close();
    return { ...Object.fromEntries(functions), closeAddress };
  } catch (error) {
    return `the C library did not load (${(error as Error).message})`;
  }
}
