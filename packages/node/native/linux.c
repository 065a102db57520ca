// Linux: timerfd and sched_setattr. No C library is linked, so one file loads on any glibc and on musl.
#include "system.h"

// On a 32-bit system, the plain names of both libraries take a 32-bit time.
typedef struct {
  long seconds, nanoseconds;
} Time;

typedef struct {
  Time interval, value;
} TimerSetting;

int *__errno_location(void);
int clock_gettime(int clock, Time *time);
int close(int fd);
int getpriority(int which, unsigned who);
long read(int fd, void *buffer, size_t size);
long syscall(long number, ...);
int timerfd_create(int clock, int flags);
int timerfd_settime(int fd, int flags, const TimerSetting *setting, TimerSetting *old);

#define errno (*__errno_location())
enum { EINTR = 4 };
enum { CLOCK_MONOTONIC = 1, CLOCK_BOOTTIME = 7 };
enum { TFD_TIMER_ABSTIME = 1, TFD_CLOEXEC = 02000000 };
enum { SCHED_NORMAL = 0, SCHED_FIFO = 1, SCHED_RR = 2, SCHED_DEADLINE = 6 };
enum { SCHED_FLAG_RESET_ON_FORK = 1, PRIO_PROCESS = 0 };

#if defined(__x86_64__)
enum { SYS_sched_setattr = 314, SYS_sched_getattr = 315 };
#elif defined(__aarch64__)
enum { SYS_sched_setattr = 274, SYS_sched_getattr = 275 };
#elif defined(__arm__)
enum { SYS_sched_setattr = 380, SYS_sched_getattr = 381 };
#else
#include <sys/syscall.h>
#endif

// The least that the kernel allows. A thread that wakes takes the core from one with a longer slice.
#define SHORT_SLICE_NANOS 100000
#define LOWEST_REALTIME 1

int system_open_timer(SystemTimer *timer, bool count_suspend) {
  *timer = timerfd_create(count_suspend ? CLOCK_BOOTTIME : CLOCK_MONOTONIC, TFD_CLOEXEC);
  return *timer < 0 ? errno : 0;
}

static int set_timer(SystemTimer timer, int flags, double micros) {
  micros = clamp_micros(micros);
  long seconds = (long)(micros / 1e6);
  // One nanosecond on, so that it is never early and never zero, which would disarm it.
  long nanoseconds = (long)(clamp_micros(micros - seconds * 1e6) * 1000) + 1;
  TimerSetting setting = {.value = {seconds, nanoseconds < 1000000000 ? nanoseconds : 999999999}};
  return timerfd_settime(timer, flags, &setting, NULL) ? errno : 0;
}

int system_set_timer(SystemTimer timer, double wait_micros) { return set_timer(timer, 0, wait_micros); }

int linux_set_timer_at(SystemTimer timer, double at_micros) {
  return set_timer(timer, TFD_TIMER_ABSTIME, at_micros);
}

bool system_await_timer(SystemTimer timer) {
  uint64_t expiries;
  return read(timer, &expiries, sizeof expiries) > 0 || errno == EINTR;
}

void system_close_timer(SystemTimer timer) { close(timer); }

double system_micros(bool count_suspend) {
  Time now;
  clock_gettime(count_suspend ? CLOCK_BOOTTIME : CLOCK_MONOTONIC, &now);
  return now.seconds * 1e6 + now.nanoseconds / 1e3;
}

static int read_scheduling(SchedAttr *attr) {
  return syscall(SYS_sched_getattr, 0L, attr, sizeof *attr, 0L) ? errno : 0;
}

static int write_scheduling(SchedAttr *attr) {
  attr->size = sizeof *attr;
  // The thread's own, which sched_getattr leaves out while it is real-time.
  attr->nice = getpriority(PRIO_PROCESS, 0);
  return syscall(SYS_sched_setattr, 0L, attr, 0L) ? errno : 0;
}

static bool is_realtime(const SchedAttr *attr) {
  return attr->policy == SCHED_FIFO || attr->policy == SCHED_RR || attr->policy == SCHED_DEADLINE;
}

static bool is_raised_to(Level level, const SchedAttr *attr) {
  if (level == LEVEL_REALTIME) return attr->policy == SCHED_FIFO && attr->priority == LOWEST_REALTIME;
  return level == LEVEL_HIGH && attr->policy == SCHED_NORMAL && attr->runtime == SHORT_SLICE_NANOS;
}

// Clearing the reset-on-fork flag takes privilege. Without that, the flag stays.
static int write_keeping_flag(SchedAttr *attr) {
  if (!write_scheduling(attr)) return 0;
  attr->flags |= SCHED_FLAG_RESET_ON_FORK;
  return write_scheduling(attr);
}

static int restore(SchedAttr given) {
  // The default slice reads as a length, but is asked for with 0.
  SchedAttr plain = {.policy = SCHED_NORMAL};
  int failure = write_keeping_flag(&plain);
  if (!failure) failure = read_scheduling(&plain);
  if (failure) return failure;
  if (given.runtime == plain.runtime) given.runtime = 0;
  return write_keeping_flag(&given);
}

static int shorten_slice(const SchedAttr *given, const SchedAttr *before) {
  // The flag keeps the slice from new threads and processes, but would also take a negative niceness from them.
  uint64_t flags = getpriority(PRIO_PROCESS, 0) < 0 ? given->flags : SCHED_FLAG_RESET_ON_FORK;
  SchedAttr attr = {.policy = SCHED_NORMAL, .flags = flags, .runtime = SHORT_SLICE_NANOS};
  int failure = write_keeping_flag(&attr);
  if (failure || (!read_scheduling(&attr) && is_raised_to(LEVEL_HIGH, &attr))) return failure;
  // Before 6.12 the kernel takes the slice and ignores it.
  restore(*before);
  return LEVEL_UNSUPPORTED;
}

int system_set_priority(Priority *priority, Level level) {
  SchedAttr now, *given = &priority->given.on_linux;
  int failure = read_scheduling(&now);
  if (failure) return failure;
  // Whatever was not set here is the operator's, who may change it while the program runs.
  bool is_raised = is_raised_to(priority->level, &now);
  if (!is_raised) *given = now;
  if (is_realtime(given)) return 0;
  if (level == LEVEL_NORMAL) return is_raised ? restore(*given) : 0;
  if (level == LEVEL_HIGH) return shorten_slice(given, &now);
  SchedAttr realtime = {.policy = SCHED_FIFO, .flags = SCHED_FLAG_RESET_ON_FORK, .priority = LOWEST_REALTIME};
  return write_scheduling(&realtime);
}
