// What Microsoft's toolchain and node-gyp add to a Windows addon, for a build that has neither.
#include <stdint.h>

__declspec(dllimport) void *GetModuleHandleA(const char *name);
__declspec(dllimport) void *GetProcAddress(void *module, const char *name);

// Code that uses floating point refers to this.
int _fltused;

extern char __ImageBase[];

// The fields are offsets from __ImageBase.
typedef struct {
  uint32_t attributes, library_name, module, addresses, names;
} DelayImports;

// Node-API is in the running program, whatever its name, or else in the library with which that embeds Node.
static void *find_node_api(const char *name) {
  void *function = GetProcAddress(GetModuleHandleA(0), name);
  void *library = function ? 0 : GetModuleHandleA("libnode.dll");
  return library ? GetProcAddress(library, name) : function;
}

enum { DLL_PROCESS_ATTACH = 1 };

// Without Node-API the load fails, where the first call would crash.
int DllMain(void *addon, unsigned long reason, void *reserved) {
  (void)addon;
  (void)reserved;
  return reason != DLL_PROCESS_ATTACH || find_node_api("napi_create_function");
}

// The linker calls this at the first use of each Node-API function.
void *__delayLoadHelper2(const DelayImports *imports, void **address) {
  void **addresses = (void **)(__ImageBase + imports->addresses);
  const uintptr_t *names = (const uintptr_t *)(__ImageBase + imports->names);
  // A hint of two bytes comes before the name.
  return *address = find_node_api(__ImageBase + names[address - addresses] + sizeof(uint16_t));
}
