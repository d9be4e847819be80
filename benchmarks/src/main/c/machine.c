/*
 * Preloaded into a node, so that a fault run can be its disk, its clock and its links.
 *
 * FAULT_DATA is the node's data folder, and FAULT_HOST its address. FAULT_CONTROL is a folder that holds:
 *   state  native int64s: seconds to add to the wall clock, 1 to fail the log's writes, and then for
 *          each last byte of an address the percentage of datagrams to it that are dropped
 *   INODE  for each file with writes not yet synced, what they replaced: records of three int64s
 *          (offset, the file's length before, count) and that many bytes
 */
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

static const char *data, *control;
static volatile int64_t *state;

__attribute__((constructor)) static void begin(void) {
  char path[PATH_MAX];
  data = getenv("FAULT_DATA");
  control = getenv("FAULT_CONTROL");
  snprintf(path, sizeof path, "%s/state", control);
  state = mmap(NULL, (2 + 256) * sizeof *state, PROT_READ, MAP_SHARED, open(path, O_RDONLY), 0);
  if (state == MAP_FAILED) abort();
}

int clock_gettime(clockid_t clock, struct timespec *now) {
  static int (*real)(clockid_t, struct timespec *);
  if (!real) real = dlsym(RTLD_NEXT, "clock_gettime");
  int result = real(clock, now);
  if (state && clock == CLOCK_REALTIME) now->tv_sec += state[0];
  return result;
}

static void forget(ino_t inode) {
  char path[PATH_MAX];
  snprintf(path, sizeof path, "%s/%ju", control, (uintmax_t)inode);
  syscall(SYS_unlinkat, AT_FDCWD, path, 0);
}

/* Keeps what a write is about to replace. Returns 0 if the write is to fail. */
static int before_write(int fd, size_t count, off_t offset) {
  struct stat file;
  char link[32], path[PATH_MAX] = "";
  if (!state || fstat(fd, &file) || !S_ISREG(file.st_mode)) return 1;
  snprintf(link, sizeof link, "/proc/self/fd/%d", fd);
  if (readlink(link, path, sizeof path - 1) < 0 || strncmp(path, data, strlen(data))) return 1;
  if (state[1] && !strncmp(path + strlen(data), "/log/", 5)) {
    errno = EIO;
    return 0;
  }
  if (path[strlen(data)] != '/' || fcntl(fd, F_GETFL) & (O_DSYNC | O_APPEND)) return 1;

  int64_t *undo = malloc(3 * sizeof *undo + count);
  /* Through the descriptor itself if it can read: closing another would drop the file's locks. */
  int in = (fcntl(fd, F_GETFL) & O_ACCMODE) == O_WRONLY ? open(link, O_RDONLY) : fd;
  undo[0] = offset < 0 ? lseek(fd, 0, SEEK_CUR) : offset;
  undo[1] = file.st_size;
  undo[2] = pread(in, undo + 3, count, undo[0]);
  if (undo[2] < 0) abort();
  if (in != fd) close(in);
  snprintf(path, sizeof path, "%s/%ju", control, (uintmax_t)file.st_ino);
  int out = open(path, O_WRONLY | O_CREAT | O_APPEND, 0600);
  syscall(SYS_write, out, undo, 3 * sizeof *undo + undo[2]);
  close(out);
  free(undo);
  return 1;
}

ssize_t write(int fd, const void *bytes, size_t count) {
  return before_write(fd, count, -1) ? syscall(SYS_write, fd, bytes, count) : -1;
}

ssize_t pwrite64(int fd, const void *bytes, size_t count, off64_t offset) {
  return before_write(fd, count, offset) ? syscall(SYS_pwrite64, fd, bytes, count, offset) : -1;
}

ssize_t pwrite(int fd, const void *bytes, size_t count, off_t offset) {
  return pwrite64(fd, bytes, count, offset);
}

static int synced(int fd, int result) {
  struct stat file;
  if (state && result == 0 && !fstat(fd, &file) && S_ISREG(file.st_mode)) forget(file.st_ino);
  return result;
}

int fsync(int fd) { return synced(fd, syscall(SYS_fsync, fd)); }

int fdatasync(int fd) { return synced(fd, syscall(SYS_fdatasync, fd)); }

/* The inode's number may pass to another file. */
int unlink(const char *path) {
  struct stat file;
  if (state && !lstat(path, &file) && file.st_nlink == 1) forget(file.st_ino);
  return syscall(SYS_unlinkat, AT_FDCWD, path, 0);
}

static int is_datagram(int fd) {
  int type;
  socklen_t size = sizeof type;
  return !getsockopt(fd, SOL_SOCKET, SO_TYPE, &type, &size) && type == SOCK_DGRAM;
}

/* A sender takes the node's address, so that what is sent back to it can be dropped too. */
int bind(int fd, const struct sockaddr *address, socklen_t size) {
  struct sockaddr_in own;
  if (address->sa_family == AF_INET && is_datagram(fd)) {
    memcpy(&own, address, sizeof own);
    if (own.sin_addr.s_addr == INADDR_ANY) own.sin_addr.s_addr = inet_addr(getenv("FAULT_HOST"));
    address = (struct sockaddr *)&own;
  }
  return syscall(SYS_bind, fd, address, size);
}

static int is_dropped(int fd, const struct sockaddr *to) {
  struct sockaddr_storage peer;
  socklen_t size = sizeof peer;
  if (!to && !getpeername(fd, (struct sockaddr *)&peer, &size)) to = (struct sockaddr *)&peer;
  if (!state || !to || to->sa_family != AF_INET) return 0;
  int64_t percent = state[2 + (ntohl(((const struct sockaddr_in *)to)->sin_addr.s_addr) & 255)];
  return percent && is_datagram(fd) && random() % 100 < percent;
}

ssize_t sendto(int fd, const void *bytes, size_t count, int flags, const struct sockaddr *to, socklen_t size) {
  return is_dropped(fd, to) ? (ssize_t)count : syscall(SYS_sendto, fd, bytes, count, flags, to, size);
}

ssize_t send(int fd, const void *bytes, size_t count, int flags) {
  return sendto(fd, bytes, count, flags, NULL, 0);
}
