// Both ends of the output benchmark, on the loopback. A packet starts with three doubles: its stream, its number in that
// stream, and the time at which it is due, in milliseconds of CLOCK_MONOTONIC.
//
//   packets receive <streams> <packets in each>
//     Prints its port. Once standard input has ended, prints each packet's lateness in µs and what went wrong.
//   packets send <port> <period in ms> <packets> <normal|realtime>
//     The floor for a sender: a loop of clock_nanosleep and send.
#include <arpa/inet.h>
#include <poll.h>
#include <sched.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>

// As long as an RTP packet with 20 ms of G.711.
typedef struct {
  double stream, number, due_ms;
  char rest[148];
} __attribute__((packed)) Packet;

static int64_t to_nanos(struct timespec time) { return time.tv_sec * 1000000000LL + time.tv_nsec; }

static int64_t nanos(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return to_nanos(now);
}

// The kernel stamps arrivals with the wall clock. This takes the narrowest of many readings of how far ahead that is.
static int64_t wall_clock_lead(void) {
  int64_t narrowest = INT64_MAX, lead = 0;
  for (int reading = 0; reading < 1000; reading++) {
    int64_t before = nanos(CLOCK_MONOTONIC), wall = nanos(CLOCK_REALTIME), width = nanos(CLOCK_MONOTONIC) - before;
    if (width >= narrowest) continue;
    narrowest = width;
    lead = wall - before - width / 2;
  }
  return lead;
}

static struct sockaddr_in loopback(int port) {
  return (struct sockaddr_in){AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}};
}

// Returns the packet's arrival on the wall clock, or 0 if none is waiting.
static int64_t take_packet(int fd, Packet *packet) {
  _Alignas(struct cmsghdr) char stamp[CMSG_SPACE(sizeof(struct timespec))];
  struct iovec data = {packet, sizeof *packet};
  struct msghdr message = {.msg_iov = &data, .msg_iovlen = 1, .msg_control = stamp, .msg_controllen = sizeof stamp};
  if (recvmsg(fd, &message, MSG_DONTWAIT) < 0) return 0;
  return to_nanos(*(struct timespec *)CMSG_DATA(CMSG_FIRSTHDR(&message)));
}

static int receive(int streams, int each) {
  int fd = socket(AF_INET, SOCK_DGRAM, 0), on = 1, room = 32 << 20;
  struct sockaddr_in address = loopback(0);
  socklen_t size = sizeof address;
  setsockopt(fd, SOL_SOCKET, SO_TIMESTAMPNS, &on, sizeof on);
  if (setsockopt(fd, SOL_SOCKET, SO_RCVBUFFORCE, &room, sizeof room)) setsockopt(fd, SOL_SOCKET, SO_RCVBUF, &room, sizeof room);
  if (bind(fd, (struct sockaddr *)&address, size) || getsockname(fd, (struct sockaddr *)&address, &size)) return 1;
  int64_t lead = wall_clock_lead();
  printf("%d\n", ntohs(address.sin_port));
  fflush(stdout);

  int expected = streams * each, count = 0, misplaced = 0;
  double *late = calloc(expected, sizeof *late), *next = calloc(streams, sizeof *next);
  // It does not wait on the socket, since waking it would add to the sender's time.
  struct pollfd input = {.fd = 0, .events = POLLIN};
  for (int has_ended = 0; !has_ended;) {
    has_ended = poll(&input, 1, 10) > 0;
    Packet packet;
    for (int64_t arrival; (arrival = take_packet(fd, &packet));) {
      int stream = (int)packet.stream;
      if (stream < 0 || stream >= streams || count == expected) return 1;
      if (packet.number < next[stream]) misplaced++;
      next[stream] = packet.number + 1;
      late[count++] = (arrival - lead) / 1e3 - packet.due_ms * 1e3;
    }
  }
  printf("{\"lost\":%d,\"misplaced\":%d,\"errors\":[", expected - count, misplaced);
  for (int index = 0; index < count; index++) printf("%s%.3f", index ? "," : "", late[index]);
  puts("]}");
  return 0;
}

static int send_all(int port, double period_ms, int packets, int is_realtime) {
  if (is_realtime && sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){1})) return 1;
  int fd = socket(AF_INET, SOCK_DGRAM, 0);
  struct sockaddr_in address = loopback(port);
  int64_t start = nanos(CLOCK_MONOTONIC);
  for (int number = 0; number < packets; number++) {
    int64_t due = start + (int64_t)((number + 1) * period_ms * 1e6);
    Packet packet = {0, number, due / 1e6};
    clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &(struct timespec){due / 1000000000, due % 1000000000}, NULL);
    if (sendto(fd, &packet, sizeof packet, 0, (struct sockaddr *)&address, sizeof address) < 0) return 1;
  }
  puts("{}");
  return 0;
}

int main(int count, char **arguments) {
  if (count == 4 && !strcmp(arguments[1], "receive")) return receive(atoi(arguments[2]), atoi(arguments[3]));
  if (count != 6 || strcmp(arguments[1], "send")) return 2;
  return send_all(atoi(arguments[2]), atof(arguments[3]), atoi(arguments[4]), !strcmp(arguments[5], "realtime"));
}
