// Constructors run by priority, and destructors in reverse, after whatever was registered. Only
// `main` and `exit` lead to them, and they leave the result alone.
// flags: -O1
// run: main => 41
// prints: "pre early section late +a +b main handler -b -a ~late ~section ~early "
// run: leave 7 => exit 7
// prints: "pre early section late +a +b -b -a ~late ~section ~early "
// run: leave_at_once 8 => exit 8
// prints: "pre early section late +a +b "
// run: look => 6
// prints: "pre early section late +a +b "
#include <stdio.h>
#include <stdlib.h>

static int said;

__attribute__((noinline)) static int say(const char *first, const char *second = "") {
  fputs(first, stdout), fputs(second, stdout), fputs(" ", stdout), fflush(stdout);
  return ++said;
}

struct Named {
  const char *name;
  Named(const char *name) : name(name) { say("+", name); }
  ~Named() { say("-", name); }
};
Named a("a"), b("b");

__attribute__((constructor(300))) static void late() { say("late"); }
__attribute__((constructor(101))) static void early() { say("early"); }
__attribute__((destructor(101))) static void after_early() { say("~early"); }
__attribute__((destructor(300))) static void after_late() { say("~late"); }

#define LISTED(name, where, word) \
  __attribute__((used, section(where))) static void (*name)() = [] { say(word); };
LISTED(in_section, ".init_array.00200", "section")
LISTED(after_section, ".fini_array.00200", "~section")
LISTED(first_of_all, ".preinit_array", "pre")

extern "C" void leave(int status) { exit(status); }
extern "C" void leave_at_once(int status) { _Exit(status); }
extern "C" int look() { return said; }

int main() {
  say("main");
  atexit([] { say("handler"); });
  return 41;
}
