// Windows: a high-resolution waitable timer, and the Multimedia Class Scheduler.
#include "system.h"

#define WINAPI __stdcall
#define IMPORT __declspec(dllimport)
typedef void *HANDLE;
typedef unsigned long DWORD;
typedef int BOOL;

IMPORT BOOL WINAPI CloseHandle(HANDLE handle);
IMPORT HANDLE WINAPI CreateThread(void *security, size_t stack, DWORD(WINAPI *run)(void *), void *argument,
                                  DWORD flags, DWORD *id);
IMPORT HANDLE WINAPI CreateWaitableTimerExW(void *security, const void *name, DWORD flags, DWORD access);
IMPORT HANDLE WINAPI GetCurrentProcess(void);
IMPORT HANDLE WINAPI GetCurrentThread(void);
IMPORT DWORD WINAPI GetLastError(void);
IMPORT BOOL WINAPI GetModuleHandleExW(DWORD flags, const void *address, HANDLE *module);
IMPORT DWORD WINAPI GetPriorityClass(HANDLE process);
IMPORT void *WINAPI GetProcAddress(HANDLE library, const char *name);
IMPORT int WINAPI GetThreadPriority(HANDLE thread);
IMPORT HANDLE WINAPI LoadLibraryExA(const char *name, HANDLE file, DWORD flags);
IMPORT BOOL WINAPI QueryPerformanceCounter(int64_t *count);
IMPORT BOOL WINAPI QueryPerformanceFrequency(int64_t *per_second);
IMPORT BOOL WINAPI SetThreadPriority(HANDLE thread, int priority);
IMPORT BOOL WINAPI SetWaitableTimer(HANDLE timer, const int64_t *due, long period, void *routine, void *argument,
                                    BOOL resume);
IMPORT DWORD WINAPI WaitForSingleObject(HANDLE handle, DWORD ms);
typedef HANDLE(WINAPI *AvSetMmThreadCharacteristicsA)(const char *task, DWORD *index);
typedef BOOL(WINAPI *AvRevertMmThreadCharacteristics)(HANDLE task);

#define INFINITE 0xFFFFFFFF
enum { WAIT_OBJECT_0 = 0 };
enum { CREATE_WAITABLE_TIMER_HIGH_RESOLUTION = 0x2, TIMER_MODIFY_STATE = 0x2, SYNCHRONIZE = 0x100000 };
enum { THREAD_PRIORITY_HIGHEST = 2, REALTIME_PRIORITY_CLASS = 0x100 };
enum { LOAD_LIBRARY_SEARCH_SYSTEM32 = 0x800 };
enum { GET_MODULE_HANDLE_EX_FLAG_PIN = 0x1, GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS = 0x4 };

double system_micros(bool count_suspend) {
  (void)count_suspend;
  int64_t count, per_second;
  QueryPerformanceCounter(&count);
  QueryPerformanceFrequency(&per_second);
  return count * (1e6 / per_second);
}

int system_open_timer(SystemTimer *timer, bool count_suspend) {
  (void)count_suspend;
  *timer = (SystemTimer)CreateWaitableTimerExW(NULL, NULL, CREATE_WAITABLE_TIMER_HIGH_RESOLUTION,
                                               TIMER_MODIFY_STATE | SYNCHRONIZE);
  return *timer ? 0 : GetLastError();
}

int system_set_timer(SystemTimer timer, double wait_micros) {
  // In steps of 100 ns. A negative time is a wait, and any other would follow the wall clock.
  int64_t due = -(int64_t)(clamp_micros(wait_micros) * 10) - 1;
  return SetWaitableTimer((HANDLE)timer, &due, 0, NULL, NULL, false) ? 0 : GetLastError();
}

bool system_await_timer(SystemTimer timer) {
  return WaitForSingleObject((HANDLE)timer, INFINITE) == WAIT_OBJECT_0;
}

void system_close_timer(SystemTimer timer) { CloseHandle((HANDLE)timer); }

static DWORD WINAPI run_thread(void *data) {
  SystemThread *thread = data;
  thread->run(thread->argument);
  return 0;
}

int system_start_thread(SystemThread *thread) {
  thread->handle = (uintptr_t)CreateThread(NULL, 0, run_thread, thread, 0, NULL);
  return thread->handle ? 0 : GetLastError();
}

void system_join_thread(SystemThread *thread) {
  WaitForSingleObject((HANDLE)thread->handle, INFINITE);
  CloseHandle((HANDLE)thread->handle);
}

void system_abandon_thread(SystemThread *thread) {
  HANDLE addon;
  DWORD flags = GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS;
  GetModuleHandleExW(flags, (void *)thread->run, &addon);
}

// Found when it is needed, so that the timers load on an edition of Windows that lacks it.
static void *find_multimedia_call(const char *name) {
  HANDLE library = LoadLibraryExA("avrt.dll", NULL, LOAD_LIBRARY_SEARCH_SYSTEM32);
  return library ? GetProcAddress(library, name) : NULL;
}

// The only way into the real-time range for one thread. REALTIME_PRIORITY_CLASS takes the whole process.
static int join_audio_task(Priority *priority) {
  AvSetMmThreadCharacteristicsA join = find_multimedia_call("AvSetMmThreadCharacteristicsA");
  DWORD index = 0;
  if (join) priority->task = join("Pro Audio", &index);
  return priority->task ? 0 : GetLastError();
}

static int leave_audio_task(Priority *priority) {
  AvRevertMmThreadCharacteristics leave = find_multimedia_call("AvRevertMmThreadCharacteristics");
  if (!leave || !leave(priority->task)) return GetLastError();
  priority->task = NULL;
  return 0;
}

static int value_for(Level level, int given) {
  return level == LEVEL_HIGH && given < THREAD_PRIORITY_HIGHEST ? THREAD_PRIORITY_HIGHEST : given;
}

int system_set_priority(Priority *priority, Level level) {
  HANDLE thread = GetCurrentThread();
  int *given = &priority->given.on_windows;
  if (priority->task) {
    if (level == LEVEL_REALTIME) return 0;
    int failure = leave_audio_task(priority);
    if (failure) return failure;
  } else if (GetThreadPriority(thread) != value_for(priority->level, *given)) {
    // Whatever was not set here is the operator's, who may change it while the program runs.
    *given = GetThreadPriority(thread);
  }
  // A real-time process stays out of the task, which demotes a thread that has used up its share.
  if (level == LEVEL_REALTIME && GetPriorityClass(GetCurrentProcess()) != REALTIME_PRIORITY_CLASS) {
    return join_audio_task(priority);
  }
  return SetThreadPriority(thread, value_for(level, *given)) ? 0 : GetLastError();
}
