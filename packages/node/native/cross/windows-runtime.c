// What Microsoft's toolchain and node-gyp add to a Windows addon, for a build that has neither.
#include <stdint.h>

__declspec(dllimport) void *GetModuleHandleW(const void *name);
__declspec(dllimport) void *GetProcAddress(void *module, const char *name);

// Code that uses floating point refers to this.
int _fltused;

extern char __ImageBase[];

// The fields are offsets from __ImageBase.
typedef struct {
  uint32_t attributes, library_name, module, addresses, names;
} DelayImports;

// The linker calls this at the first use of each Node-API function. Taking it from the running program, and
// not from "node.exe", lets the addon load in Bun and in a Node of another name.
void *__delayLoadHelper2(const DelayImports *imports, void **address) {
  void **addresses = (void **)(__ImageBase + imports->addresses);
  const uintptr_t *names = (const uintptr_t *)(__ImageBase + imports->names);
  // A hint of two bytes comes before the name.
  const char *name = __ImageBase + names[address - addresses] + sizeof(uint16_t);
  return *address = GetProcAddress(GetModuleHandleW(0), name);
}
