// macOS: a kqueue timer and Mach's thread policies.
#include "system.h"

typedef struct {
  uintptr_t ident;
  int16_t filter;
  uint16_t flags;
  uint32_t fflags;
  intptr_t data;
  void *udata;
} Kevent;

typedef struct {
  uint32_t numer, denom;
} Timebase;

typedef struct {
  uint32_t period, computation, constraint, preemptible;
} TimeConstraint;

int *__error(void);
int close(int fd);
int kevent(int queue, const Kevent *changes, int change_count, Kevent *events, int count, const void *timeout);
int kqueue(void);
uint64_t mach_continuous_time(void);
int mach_timebase_info(Timebase *timebase);
unsigned pthread_mach_thread_np(void *thread);
void *pthread_self(void);
int thread_policy_set(unsigned thread, unsigned flavor, void *policy, unsigned word_count);

#define errno (*__error())
enum { EINTR = 4 };
enum { EVFILT_TIMER = -7, EV_ADD = 0x1, EV_ONESHOT = 0x10 };
enum { NOTE_ABSOLUTE = 0x8, NOTE_CRITICAL = 0x20, NOTE_MACH_CONTINUOUS_TIME = 0x80, NOTE_MACHTIME = 0x100 };
enum { THREAD_EXTENDED_POLICY = 1, THREAD_TIME_CONSTRAINT_POLICY = 2, THREAD_PRECEDENCE_POLICY = 3 };

// Above the process's base priority. It takes an ordinary thread to where one that draws a window is.
#define HIGH_IMPORTANCE 16

static double micros_per_tick(void) {
  Timebase timebase = {1, 1};
  mach_timebase_info(&timebase);
  return timebase.numer / 1000.0 / timebase.denom;
}

static int64_t to_ticks(double micros) { return (int64_t)(micros / micros_per_tick()) + 1; }

double system_micros(bool count_suspend) {
  (void)count_suspend;
  return mach_continuous_time() * micros_per_tick();
}

int system_open_timer(SystemTimer *timer, bool count_suspend) {
  (void)count_suspend;
  *timer = kqueue();
  return *timer < 0 ? errno : 0;
}

int system_set_timer(SystemTimer timer, double wait_micros) {
  Kevent change = {
      .filter = EVFILT_TIMER,
      .flags = EV_ADD | EV_ONESHOT,
      // Without NOTE_CRITICAL, the kernel lengthens a wait so that it can share a wake.
      .fflags = NOTE_ABSOLUTE | NOTE_MACHTIME | NOTE_MACH_CONTINUOUS_TIME | NOTE_CRITICAL,
      .data = (int64_t)mach_continuous_time() + to_ticks(clamp_micros(wait_micros)),
  };
  return kevent((int)timer, &change, 1, NULL, 0, NULL) < 0 ? errno : 0;
}

bool system_await_timer(SystemTimer timer) {
  Kevent event;
  return kevent((int)timer, NULL, 0, &event, 1, NULL) >= 0 || errno == EINTR;
}

void system_close_timer(SystemTimer timer) { close((int)timer); }

static int set_policy(unsigned flavor, void *policy, unsigned size) {
  return thread_policy_set(pthread_mach_thread_np(pthread_self()), flavor, policy, size / sizeof(int));
}

int system_set_priority(Priority *priority, Level level) {
  // Setting any policy drops the thread's quality of service for good.
  if (level == priority->level) return 0;
  if (level == LEVEL_REALTIME) {
    // Up to half a millisecond of work, to be done within one of each wake.
    TimeConstraint need = {0, (uint32_t)to_ticks(500), (uint32_t)to_ticks(1000), true};
    return set_policy(THREAD_TIME_CONSTRAINT_POLICY, &need, sizeof need);
  }
  int timeshare = true;
  int importance = level == LEVEL_HIGH ? HIGH_IMPORTANCE : 0;
  int failure = set_policy(THREAD_EXTENDED_POLICY, &timeshare, sizeof timeshare);
  return failure ? failure : set_policy(THREAD_PRECEDENCE_POLICY, &importance, sizeof importance);
}
