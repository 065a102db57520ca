// The threads of Linux and macOS.
#include "system.h"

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
