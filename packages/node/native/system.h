// What the addon needs of an operating system. linux.c, windows.c and macos.c each supply it.
//
// They declare the few calls that they make, and include no system header, so that one clang builds for every
// system with no SDK. A function that gives an int gives 0, or else the system's code for what went wrong.
#pragma once
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

void *calloc(size_t count, size_t size);
void free(void *memory);

// About 63 years, which fits the seconds of a 32-bit system.
#define LONGEST_MICROS 2e15

// Keeps NaN, Infinity and the past out of a conversion to an integer.
static inline double clamp_micros(double micros) {
  return micros > LONGEST_MICROS ? LONGEST_MICROS : micros > 0 ? micros : 0;
}

// The clock of `process.hrtime`. Only on Linux does it stand still in a suspend, unless `count_suspend` is set.
double system_micros(bool count_suspend);

// A descriptor or a handle.
typedef intptr_t SystemTimer;

// `count_suspend` chooses the clock on Linux. macOS's timer always counts a suspend, and Windows's never does.
int system_open_timer(SystemTimer *timer, bool count_suspend);
// Replaces the timer's deadline, even while another thread waits for it.
int system_set_timer(SystemTimer timer, double wait_micros);
// Blocks until the deadline, or less. False means that the timer is broken, and would not block again.
bool system_await_timer(SystemTimer timer);
void system_close_timer(SystemTimer timer);

typedef struct {
  void (*run)(void *argument);
  void *argument;
  uintptr_t handle;
} SystemThread;

int system_start_thread(SystemThread *thread);
void system_join_thread(SystemThread *thread);
// Leaves the thread running, and keeps the addon in memory for it. Node unloads an addon when its worker ends.
void system_abandon_thread(SystemThread *thread);

// In the order of LEVELS in src/thread-priority.ts.
typedef enum { LEVEL_NORMAL, LEVEL_HIGH, LEVEL_REALTIME } Level;

// Linux's struct sched_attr.
typedef struct {
  uint32_t size, policy;
  uint64_t flags;
  int32_t nice;
  uint32_t priority;
  uint64_t runtime, deadline, period;
} SchedAttr;

// One thread's priority. It starts as zeros.
typedef struct {
  Level level;
  // What the thread had before it was raised. LEVEL_NORMAL puts it back.
  union {
    SchedAttr on_linux;
    int on_windows;
  } given;
  void *task;  // What Windows needs to undo LEVEL_REALTIME
} Priority;

// The code for a level that this version of the system does not have.
#define LEVEL_UNSUPPORTED (-1)

// Gives the calling thread `level`, or leaves it as it was. `priority` is that thread's, and holds its old level.
// A thread that was given more than `level` keeps that.
int system_set_priority(Priority *priority, Level level);

#ifdef __linux__
// As system_set_timer, for a time on the timer's own clock.
int linux_set_timer_at(SystemTimer timer, double at_micros);
#endif
