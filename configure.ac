AC_PREREQ([2.69])
AC_INIT([chromabin], [1.0.0])
AC_CONFIG_SRCDIR([src/cli/main.c])
AC_CONFIG_AUX_DIR([.aux])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects  -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AM_PROG_AR
AC_PROG_RANLIB
AC_SUBST([ARFLAGS], [cr])

m4_ifndef([PKG_PROG_PKG_CONFIG], [m4_fatal([pkg-config is missing; install the package pkg-config])])
PKG_PROG_PKG_CONFIG
AS_IF([test -z "$PKG_CONFIG"], [AC_MSG_ERROR([pkg-config is missing; install the package pkg-config])])

dnl MISSING(library, Debian package, Fedora package, Homebrew formula)
m4_define([MISSING],
  [AC_MSG_ERROR([$1 is missing; install the package $2 (on Fedora, $3; with Homebrew, $4)])])
dnl NEED(library, header, expression, link name, Debian package, Fedora package, Homebrew formula)
dnl The test goes through the header, which may rename a function: GNU libiconv's does.
m4_define([NEED], [
  AC_MSG_CHECKING([for $1])
  libs_before=$LIBS found=no
  for flag in '' -l$4; do
    LIBS="$flag $libs_before"
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[@%:@include <$2>]], [[return $3;]])],
      [found=${flag:-yes}; break])
  done
  AC_MSG_RESULT([$found])
  AS_IF([test "$found" = no], [MISSING([$1], [$5], [$6], [$7])])])

PKG_CHECK_MODULES([CURSES], [ncursesw >= 6.1], [],
  [MISSING([ncursesw 6.1], [libncurses-dev], [ncurses-devel], [ncurses])])
dnl Each system has its own name for Lua.
lua_module=lua
for name in lua5.4 lua-5.4 lua54; do
  PKG_CHECK_EXISTS([$name], [lua_module=$name])
done
PKG_CHECK_MODULES([LUA], [$lua_module >= 5.4], [],
  [MISSING([Lua 5.4], [liblua5.4-dev], [lua-devel], [lua])])
NEED([GMP 6], [gmp.h], [!mpz_roinit_n(0, 0, 0)], [gmp], [libgmp-dev], [gmp-devel], [gmp])
NEED([libcsv], [csv.h], [csv_init(0, 0)], [csv], [libcsv-dev], [libcsv-devel], [libcsv])
NEED([utf8proc], [utf8proc.h], [utf8proc_charwidth(0)], [utf8proc], [libutf8proc-dev],
  [utf8proc-devel], [utf8proc])
NEED([iconv], [iconv.h], [!iconv_open("", "")], [iconv], [libc6-dev], [glibc-devel], [libiconv])
NEED([pthreads], [pthread.h], [pthread_join(pthread_self(), 0)], [pthread], [libc6-dev],
  [glibc-devel], [gcc])

dnl Only `make check` needs these, and it says so if they are missing.
missing_for_tests=
PKG_CHECK_MODULES([CHECK], [check >= 0.12], [], [missing_for_tests="$missing_for_tests check"])
PKG_CHECK_MODULES([VTERM], [vterm], [], [missing_for_tests="$missing_for_tests libvterm-dev"])
AC_CHECK_HEADERS([pty.h])
AC_CHECK_LIB([util], [openpty], [AC_SUBST([PTY_LIBS], [-lutil])])
AC_SUBST([missing_for_tests])
AM_CONDITIONAL([CAN_TEST], [test -z "$missing_for_tests"])
AS_IF([test -n "$missing_for_tests"],
  [AC_MSG_NOTICE([to run the tests, install the packages:$missing_for_tests])])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
