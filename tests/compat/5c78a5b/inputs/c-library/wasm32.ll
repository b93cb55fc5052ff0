target datalayout = "e-m:e-p:32:32-i64:64-i128:128-n32:64-S128"
target triple = "wasm32-unknown-unknown"
@stdout = external global ptr
@stderr = external global ptr

declare void @exit(i32)
define void @calls_exit(i32 %status) {
  call void (i32) @exit(i32 %status)
  ret void
}

declare void @_exit(i32)
define void @calls__exit(i32 %status) {
  call void (i32) @_exit(i32 %status)
  ret void
}

declare void @_Exit(i32)
define void @calls__Exit(i32 %status) {
  call void (i32) @_Exit(i32 %status)
  ret void
}

declare void @abort()
define void @calls_abort() {
  call void () @abort()
  ret void
}

declare void @__assert_fail(ptr, ptr, i32, ptr)
define void @calls___assert_fail(ptr %test, ptr %file, i32 %line, ptr %function) {
  call void (ptr, ptr, i32, ptr) @__assert_fail(ptr %test, ptr %file, i32 %line, ptr %function)
  ret void
}

declare void @__assert_rtn(ptr, ptr, i32, ptr)
define void @calls___assert_rtn(ptr %function, ptr %file, i32 %line, ptr %test) {
  call void (ptr, ptr, i32, ptr) @__assert_rtn(ptr %function, ptr %file, i32 %line, ptr %test)
  ret void
}

declare void @_assert(ptr, ptr, i32)
define void @calls__assert(ptr %test, ptr %file, i32 %line) {
  call void (ptr, ptr, i32) @_assert(ptr %test, ptr %file, i32 %line)
  ret void
}

declare void @__cxa_throw(ptr, ptr, ptr)
define void @calls___cxa_throw(ptr %exception, ptr %type, ptr %destructor) {
  call void (ptr, ptr, ptr) @__cxa_throw(ptr %exception, ptr %type, ptr %destructor)
  ret void
}

declare void @__cxa_rethrow()
define void @calls___cxa_rethrow() {
  call void () @__cxa_rethrow()
  ret void
}

declare void @_Unwind_Resume(ptr)
define void @calls__Unwind_Resume(ptr %exception) {
  call void (ptr) @_Unwind_Resume(ptr %exception)
  ret void
}

declare void @_Unwind_RaiseException(ptr)
define void @calls__Unwind_RaiseException(ptr %exception) {
  call void (ptr) @_Unwind_RaiseException(ptr %exception)
  ret void
}

declare ptr @memcpy(ptr, ptr, i64)
define ptr @calls_memcpy(ptr %to, ptr %from, i64 %count) {
  %returned = call ptr (ptr, ptr, i64) @memcpy(ptr %to, ptr %from, i64 %count)
  ret ptr %returned
}

declare ptr @memmove(ptr, ptr, i64)
define ptr @calls_memmove(ptr %to, ptr %from, i64 %count) {
  %returned = call ptr (ptr, ptr, i64) @memmove(ptr %to, ptr %from, i64 %count)
  ret ptr %returned
}

declare ptr @mempcpy(ptr, ptr, i64)
define ptr @calls_mempcpy(ptr %to, ptr %from, i64 %count) {
  %returned = call ptr (ptr, ptr, i64) @mempcpy(ptr %to, ptr %from, i64 %count)
  ret ptr %returned
}

declare ptr @memset(ptr, i32, i64)
define ptr @calls_memset(ptr %to, i32 %byte, i64 %count) {
  %returned = call ptr (ptr, i32, i64) @memset(ptr %to, i32 %byte, i64 %count)
  ret ptr %returned
}

declare void @bzero(ptr, i64)
define void @calls_bzero(ptr %to, i64 %count) {
  call void (ptr, i64) @bzero(ptr %to, i64 %count)
  ret void
}

declare i32 @memcmp(ptr, ptr, i64)
define i32 @calls_memcmp(ptr %a, ptr %b, i64 %count) {
  %returned = call i32 (ptr, ptr, i64) @memcmp(ptr %a, ptr %b, i64 %count)
  ret i32 %returned
}

declare i32 @bcmp(ptr, ptr, i64)
define i32 @calls_bcmp(ptr %a, ptr %b, i64 %count) {
  %returned = call i32 (ptr, ptr, i64) @bcmp(ptr %a, ptr %b, i64 %count)
  ret i32 %returned
}

declare ptr @memchr(ptr, i32, i64)
define ptr @calls_memchr(ptr %bytes, i32 %wanted, i64 %count) {
  %returned = call ptr (ptr, i32, i64) @memchr(ptr %bytes, i32 %wanted, i64 %count)
  ret ptr %returned
}

declare i64 @strlen(ptr)
define i64 @calls_strlen(ptr %text) {
  %returned = call i64 (ptr) @strlen(ptr %text)
  ret i64 %returned
}

declare i64 @strnlen(ptr, i64)
define i64 @calls_strnlen(ptr %text, i64 %most) {
  %returned = call i64 (ptr, i64) @strnlen(ptr %text, i64 %most)
  ret i64 %returned
}

declare i32 @strncmp(ptr, ptr, i64)
define i32 @calls_strncmp(ptr %a, ptr %b, i64 %count) {
  %returned = call i32 (ptr, ptr, i64) @strncmp(ptr %a, ptr %b, i64 %count)
  ret i32 %returned
}

declare i32 @strcmp(ptr, ptr)
define i32 @calls_strcmp(ptr %a, ptr %b) {
  %returned = call i32 (ptr, ptr) @strcmp(ptr %a, ptr %b)
  ret i32 %returned
}

declare ptr @strcpy(ptr, ptr)
define ptr @calls_strcpy(ptr %to, ptr %from) {
  %returned = call ptr (ptr, ptr) @strcpy(ptr %to, ptr %from)
  ret ptr %returned
}

declare ptr @stpcpy(ptr, ptr)
define ptr @calls_stpcpy(ptr %to, ptr %from) {
  %returned = call ptr (ptr, ptr) @stpcpy(ptr %to, ptr %from)
  ret ptr %returned
}

declare ptr @strncpy(ptr, ptr, i64)
define ptr @calls_strncpy(ptr %to, ptr %from, i64 %count) {
  %returned = call ptr (ptr, ptr, i64) @strncpy(ptr %to, ptr %from, i64 %count)
  ret ptr %returned
}

declare ptr @strcat(ptr, ptr)
define ptr @calls_strcat(ptr %to, ptr %from) {
  %returned = call ptr (ptr, ptr) @strcat(ptr %to, ptr %from)
  ret ptr %returned
}

declare ptr @strncat(ptr, ptr, i64)
define ptr @calls_strncat(ptr %to, ptr %from, i64 %most) {
  %returned = call ptr (ptr, ptr, i64) @strncat(ptr %to, ptr %from, i64 %most)
  ret ptr %returned
}

declare ptr @strchr(ptr, i32)
define ptr @calls_strchr(ptr %text, i32 %wanted) {
  %returned = call ptr (ptr, i32) @strchr(ptr %text, i32 %wanted)
  ret ptr %returned
}

declare ptr @strrchr(ptr, i32)
define ptr @calls_strrchr(ptr %text, i32 %wanted) {
  %returned = call ptr (ptr, i32) @strrchr(ptr %text, i32 %wanted)
  ret ptr %returned
}

declare ptr @strstr(ptr, ptr)
define ptr @calls_strstr(ptr %text, ptr %wanted) {
  %returned = call ptr (ptr, ptr) @strstr(ptr %text, ptr %wanted)
  ret ptr %returned
}

declare i64 @strspn(ptr, ptr)
define i64 @calls_strspn(ptr %text, ptr %accepted) {
  %returned = call i64 (ptr, ptr) @strspn(ptr %text, ptr %accepted)
  ret i64 %returned
}

declare i64 @strcspn(ptr, ptr)
define i64 @calls_strcspn(ptr %text, ptr %rejected) {
  %returned = call i64 (ptr, ptr) @strcspn(ptr %text, ptr %rejected)
  ret i64 %returned
}

declare ptr @strpbrk(ptr, ptr)
define ptr @calls_strpbrk(ptr %text, ptr %wanted) {
  %returned = call ptr (ptr, ptr) @strpbrk(ptr %text, ptr %wanted)
  ret ptr %returned
}

declare ptr @strtok_r(ptr, ptr, ptr)
define ptr @calls_strtok_r(ptr %text, ptr %separators, ptr %rest) {
  %returned = call ptr (ptr, ptr, ptr) @strtok_r(ptr %text, ptr %separators, ptr %rest)
  ret ptr %returned
}

declare ptr @strtok(ptr, ptr)
define ptr @calls_strtok(ptr %text, ptr %separators) {
  %returned = call ptr (ptr, ptr) @strtok(ptr %text, ptr %separators)
  ret ptr %returned
}

declare ptr @malloc(i64)
define ptr @calls_malloc(i64 %count) {
  %returned = call ptr (i64) @malloc(i64 %count)
  ret ptr %returned
}

declare void @free(ptr)
define void @calls_free(ptr %block) {
  call void (ptr) @free(ptr %block)
  ret void
}

declare ptr @calloc(i64, i64)
define ptr @calls_calloc(i64 %count, i64 %each) {
  %returned = call ptr (i64, i64) @calloc(i64 %count, i64 %each)
  ret ptr %returned
}

declare ptr @realloc(ptr, i64)
define ptr @calls_realloc(ptr %old, i64 %count) {
  %returned = call ptr (ptr, i64) @realloc(ptr %old, i64 %count)
  ret ptr %returned
}

declare ptr @strdup(ptr)
define ptr @calls_strdup(ptr %text) {
  %returned = call ptr (ptr) @strdup(ptr %text)
  ret ptr %returned
}

declare ptr @__cxa_allocate_exception(i64)
define ptr @calls___cxa_allocate_exception(i64 %count) {
  %returned = call ptr (i64) @__cxa_allocate_exception(i64 %count)
  ret ptr %returned
}

declare ptr @_Znwm(i64)
define ptr @calls__Znwm(i64 %count) {
  %returned = call ptr (i64) @_Znwm(i64 %count)
  ret ptr %returned
}

declare ptr @_Znam(i64)
define ptr @calls__Znam(i64 %count) {
  %returned = call ptr (i64) @_Znam(i64 %count)
  ret ptr %returned
}

declare void @_ZdlPv(ptr)
define void @calls__ZdlPv(ptr %block) {
  call void (ptr) @_ZdlPv(ptr %block)
  ret void
}

declare void @_ZdaPv(ptr)
define void @calls__ZdaPv(ptr %block) {
  call void (ptr) @_ZdaPv(ptr %block)
  ret void
}

declare void @_ZdlPvm(ptr, i64)
define void @calls__ZdlPvm(ptr %block, i64 %count) {
  call void (ptr, i64) @_ZdlPvm(ptr %block, i64 %count)
  ret void
}

declare void @_ZdaPvm(ptr, i64)
define void @calls__ZdaPvm(ptr %block, i64 %count) {
  call void (ptr, i64) @_ZdaPvm(ptr %block, i64 %count)
  ret void
}

declare i32 @isdigit(i32)
define i32 @calls_isdigit(i32 %c) {
  %returned = call i32 (i32) @isdigit(i32 %c)
  ret i32 %returned
}

declare i32 @isxdigit(i32)
define i32 @calls_isxdigit(i32 %c) {
  %returned = call i32 (i32) @isxdigit(i32 %c)
  ret i32 %returned
}

declare i32 @islower(i32)
define i32 @calls_islower(i32 %c) {
  %returned = call i32 (i32) @islower(i32 %c)
  ret i32 %returned
}

declare i32 @isupper(i32)
define i32 @calls_isupper(i32 %c) {
  %returned = call i32 (i32) @isupper(i32 %c)
  ret i32 %returned
}

declare i32 @isalpha(i32)
define i32 @calls_isalpha(i32 %c) {
  %returned = call i32 (i32) @isalpha(i32 %c)
  ret i32 %returned
}

declare i32 @isalnum(i32)
define i32 @calls_isalnum(i32 %c) {
  %returned = call i32 (i32) @isalnum(i32 %c)
  ret i32 %returned
}

declare i32 @isprint(i32)
define i32 @calls_isprint(i32 %c) {
  %returned = call i32 (i32) @isprint(i32 %c)
  ret i32 %returned
}

declare i32 @ispunct(i32)
define i32 @calls_ispunct(i32 %c) {
  %returned = call i32 (i32) @ispunct(i32 %c)
  ret i32 %returned
}

declare i32 @isspace(i32)
define i32 @calls_isspace(i32 %c) {
  %returned = call i32 (i32) @isspace(i32 %c)
  ret i32 %returned
}

declare i32 @tolower(i32)
define i32 @calls_tolower(i32 %c) {
  %returned = call i32 (i32) @tolower(i32 %c)
  ret i32 %returned
}

declare i32 @toupper(i32)
define i32 @calls_toupper(i32 %c) {
  %returned = call i32 (i32) @toupper(i32 %c)
  ret i32 %returned
}

declare ptr @__ctype_b_loc()
define ptr @calls___ctype_b_loc() {
  %returned = call ptr () @__ctype_b_loc()
  ret ptr %returned
}

declare ptr @__ctype_tolower_loc()
define ptr @calls___ctype_tolower_loc() {
  %returned = call ptr () @__ctype_tolower_loc()
  ret ptr %returned
}

declare ptr @__ctype_toupper_loc()
define ptr @calls___ctype_toupper_loc() {
  %returned = call ptr () @__ctype_toupper_loc()
  ret ptr %returned
}

declare i32 @abs(i32)
define i32 @calls_abs(i32 %value) {
  %returned = call i32 (i32) @abs(i32 %value)
  ret i32 %returned
}

declare i64 @llabs(i64)
define i64 @calls_llabs(i64 %value) {
  %returned = call i64 (i64) @llabs(i64 %value)
  ret i64 %returned
}

declare i64 @labs(i64)
define i64 @calls_labs(i64 %value) {
  %returned = call i64 (i64) @labs(i64 %value)
  ret i64 %returned
}

declare i64 @strtol(ptr, ptr, i32)
define i64 @calls_strtol(ptr %text, ptr %end, i32 %base) {
  %returned = call i64 (ptr, ptr, i32) @strtol(ptr %text, ptr %end, i32 %base)
  ret i64 %returned
}

declare i64 @strtoul(ptr, ptr, i32)
define i64 @calls_strtoul(ptr %text, ptr %end, i32 %base) {
  %returned = call i64 (ptr, ptr, i32) @strtoul(ptr %text, ptr %end, i32 %base)
  ret i64 %returned
}

declare i64 @strtoll(ptr, ptr, i32)
define i64 @calls_strtoll(ptr %text, ptr %end, i32 %base) {
  %returned = call i64 (ptr, ptr, i32) @strtoll(ptr %text, ptr %end, i32 %base)
  ret i64 %returned
}

declare i64 @strtoull(ptr, ptr, i32)
define i64 @calls_strtoull(ptr %text, ptr %end, i32 %base) {
  %returned = call i64 (ptr, ptr, i32) @strtoull(ptr %text, ptr %end, i32 %base)
  ret i64 %returned
}

declare i32 @atoi(ptr)
define i32 @calls_atoi(ptr %text) {
  %returned = call i32 (ptr) @atoi(ptr %text)
  ret i32 %returned
}

declare i64 @atol(ptr)
define i64 @calls_atol(ptr %text) {
  %returned = call i64 (ptr) @atol(ptr %text)
  ret i64 %returned
}

declare double @fabs(double)
define double @calls_fabs(double %x) {
  %returned = call double (double) @fabs(double %x)
  ret double %returned
}

declare float @fabsf(float)
define float @calls_fabsf(float %x) {
  %returned = call float (float) @fabsf(float %x)
  ret float %returned
}

declare double @sqrt(double)
define double @calls_sqrt(double %x) {
  %returned = call double (double) @sqrt(double %x)
  ret double %returned
}

declare float @sqrtf(float)
define float @calls_sqrtf(float %x) {
  %returned = call float (float) @sqrtf(float %x)
  ret float %returned
}

declare double @floor(double)
define double @calls_floor(double %x) {
  %returned = call double (double) @floor(double %x)
  ret double %returned
}

declare float @floorf(float)
define float @calls_floorf(float %x) {
  %returned = call float (float) @floorf(float %x)
  ret float %returned
}

declare double @ceil(double)
define double @calls_ceil(double %x) {
  %returned = call double (double) @ceil(double %x)
  ret double %returned
}

declare float @ceilf(float)
define float @calls_ceilf(float %x) {
  %returned = call float (float) @ceilf(float %x)
  ret float %returned
}

declare double @fmod(double, double)
define double @calls_fmod(double %x, double %y) {
  %returned = call double (double, double) @fmod(double %x, double %y)
  ret double %returned
}

declare float @fmodf(float, float)
define float @calls_fmodf(float %x, float %y) {
  %returned = call float (float, float) @fmodf(float %x, float %y)
  ret float %returned
}

declare void @qsort(ptr, i64, i64, ptr)
define void @calls_qsort(ptr %items, i64 %count, i64 %each, ptr %compare) {
  call void (ptr, i64, i64, ptr) @qsort(ptr %items, i64 %count, i64 %each, ptr %compare)
  ret void
}

declare ptr @bsearch(ptr, ptr, i64, i64, ptr)
define ptr @calls_bsearch(ptr %key, ptr %items, i64 %count, i64 %each, ptr %compare) {
  %returned = call ptr (ptr, ptr, i64, i64, ptr) @bsearch(ptr %key, ptr %items, i64 %count, i64 %each, ptr %compare)
  ret ptr %returned
}

declare i32 @putchar(i32)
define i32 @calls_putchar(i32 %byte) {
  %returned = call i32 (i32) @putchar(i32 %byte)
  ret i32 %returned
}

declare i32 @puts(ptr)
define i32 @calls_puts(ptr %text) {
  %returned = call i32 (ptr) @puts(ptr %text)
  ret i32 %returned
}

declare i32 @printf(ptr, ...)
define i32 @calls_printf(ptr %format) {
  %returned = call i32 (ptr, ...) @printf(ptr %format)
  ret i32 %returned
}

declare i32 @vprintf(ptr, ptr)
define i32 @calls_vprintf(ptr %format, ptr %list) {
  %returned = call i32 (ptr, ptr) @vprintf(ptr %format, ptr %list)
  ret i32 %returned
}

declare i32 @sprintf(ptr, ptr, ...)
define i32 @calls_sprintf(ptr %buffer, ptr %format) {
  %returned = call i32 (ptr, ptr, ...) @sprintf(ptr %buffer, ptr %format)
  ret i32 %returned
}

declare i32 @vsprintf(ptr, ptr, ptr)
define i32 @calls_vsprintf(ptr %buffer, ptr %format, ptr %list) {
  %returned = call i32 (ptr, ptr, ptr) @vsprintf(ptr %buffer, ptr %format, ptr %list)
  ret i32 %returned
}

declare i32 @snprintf(ptr, i64, ptr, ...)
define i32 @calls_snprintf(ptr %buffer, i64 %room, ptr %format) {
  %returned = call i32 (ptr, i64, ptr, ...) @snprintf(ptr %buffer, i64 %room, ptr %format)
  ret i32 %returned
}

declare i32 @vsnprintf(ptr, i64, ptr, ptr)
define i32 @calls_vsnprintf(ptr %buffer, i64 %room, ptr %format, ptr %list) {
  %returned = call i32 (ptr, i64, ptr, ptr) @vsnprintf(ptr %buffer, i64 %room, ptr %format, ptr %list)
  ret i32 %returned
}

declare i32 @fputc(i32, ptr)
define i32 @calls_fputc(i32 %byte, ptr %stream) {
  %returned = call i32 (i32, ptr) @fputc(i32 %byte, ptr %stream)
  ret i32 %returned
}

declare i32 @putc(i32, ptr)
define i32 @calls_putc(i32 %byte, ptr %stream) {
  %returned = call i32 (i32, ptr) @putc(i32 %byte, ptr %stream)
  ret i32 %returned
}

declare i32 @fflush(ptr)
define i32 @calls_fflush(ptr %stream) {
  %returned = call i32 (ptr) @fflush(ptr %stream)
  ret i32 %returned
}

declare i64 @fwrite(ptr, i64, i64, ptr)
define i64 @calls_fwrite(ptr %bytes, i64 %each, i64 %count, ptr %stream) {
  %returned = call i64 (ptr, i64, i64, ptr) @fwrite(ptr %bytes, i64 %each, i64 %count, ptr %stream)
  ret i64 %returned
}

declare i32 @fputs(ptr, ptr)
define i32 @calls_fputs(ptr %text, ptr %stream) {
  %returned = call i32 (ptr, ptr) @fputs(ptr %text, ptr %stream)
  ret i32 %returned
}

declare i32 @fprintf(ptr, ptr, ...)
define i32 @calls_fprintf(ptr %stream, ptr %format) {
  %returned = call i32 (ptr, ptr, ...) @fprintf(ptr %stream, ptr %format)
  ret i32 %returned
}

declare i32 @vfprintf(ptr, ptr, ptr)
define i32 @calls_vfprintf(ptr %stream, ptr %format, ptr %list) {
  %returned = call i32 (ptr, ptr, ptr) @vfprintf(ptr %stream, ptr %format, ptr %list)
  ret i32 %returned
}
