// The threads of Linux and macOS.
#include "system.h"

typedef struct {
  const char *file;
  void *base, *symbol_name, *symbol;
} AddressInfo;

enum { RTLD_LAZY = 1 };

int dladdr(const void *address, AddressInfo *info);
void *dlopen(const char *file, int flags);
int pthread_create(uintptr_t *thread, const void *attributes, void *(*run)(void *), void *argument);
int pthread_join(uintptr_t thread, void **result);

static void *run_thread(void *data) {
  SystemThread *thread = data;
  thread->run(thread->argument);
  return NULL;
}

int system_start_thread(SystemThread *thread) {
  return pthread_create(&thread->handle, NULL, run_thread, thread);
}

void system_join_thread(SystemThread *thread) { pthread_join(thread->handle, NULL); }

void system_abandon_thread(SystemThread *thread) {
  AddressInfo addon;
  if (dladdr((void *)thread->run, &addon)) dlopen(addon.file, RTLD_LAZY);
}
