; Made from libc.c by compile.sh.
@libc_rest_of_tokens = dso_local global ptr null, align 8
@libc_classes = dso_local global <{ [511 x i8], [257 x i8] }> <{ [511 x i8] c"\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\02\00\02\00\02\00\02\00\02\00\02\00\02\00\02\00\02\00\03 \02 \02 \02 \02 \02\00\02\00\02\00\02\00\02\00\02\00\02\00\02\00\02\00\02\00\02\00\02\00\02\00\02\00\02\00\02\00\02\00\02\00\01`\04\C0\04\C0\04\C0\04\C0\04\C0\04\C0\04\C0\04\C0\04\C0\04\C0\04\C0\04\C0\04\C0\04\C0\04\C0\08\D8\08\D8\08\D8\08\D8\08\D8\08\D8\08\D8\08\D8\08\D8\08\D8\04\C0\04\C0\04\C0\04\C0\04\C0\04\C0\04\C0\08\D5\08\D5\08\D5\08\D5\08\D5\08\D5\08\C5\08\C5\08\C5\08\C5\08\C5\08\C5\08\C5\08\C5\08\C5\08\C5\08\C5\08\C5\08\C5\08\C5\08\C5\08\C5\08\C5\08\C5\08\C5\08\C5\04\C0\04\C0\04\C0\04\C0\04\C0\04\C0\08\D6\08\D6\08\D6\08\D6\08\D6\08\D6\08\C6\08\C6\08\C6\08\C6\08\C6\08\C6\08\C6\08\C6\08\C6\08\C6\08\C6\08\C6\08\C6\08\C6\08\C6\08\C6\08\C6\08\C6\08\C6\08\C6\04\C0\04\C0\04\C0\04\C0\02", [257 x i8] zeroinitializer }>, align 2
@libc_lower_cases = dso_local global [384 x i32] [i32 128, i32 129, i32 130, i32 131, i32 132, i32 133, i32 134, i32 135, i32 136, i32 137, i32 138, i32 139, i32 140, i32 141, i32 142, i32 143, i32 144, i32 145, i32 146, i32 147, i32 148, i32 149, i32 150, i32 151, i32 152, i32 153, i32 154, i32 155, i32 156, i32 157, i32 158, i32 159, i32 160, i32 161, i32 162, i32 163, i32 164, i32 165, i32 166, i32 167, i32 168, i32 169, i32 170, i32 171, i32 172, i32 173, i32 174, i32 175, i32 176, i32 177, i32 178, i32 179, i32 180, i32 181, i32 182, i32 183, i32 184, i32 185, i32 186, i32 187, i32 188, i32 189, i32 190, i32 191, i32 192, i32 193, i32 194, i32 195, i32 196, i32 197, i32 198, i32 199, i32 200, i32 201, i32 202, i32 203, i32 204, i32 205, i32 206, i32 207, i32 208, i32 209, i32 210, i32 211, i32 212, i32 213, i32 214, i32 215, i32 216, i32 217, i32 218, i32 219, i32 220, i32 221, i32 222, i32 223, i32 224, i32 225, i32 226, i32 227, i32 228, i32 229, i32 230, i32 231, i32 232, i32 233, i32 234, i32 235, i32 236, i32 237, i32 238, i32 239, i32 240, i32 241, i32 242, i32 243, i32 244, i32 245, i32 246, i32 247, i32 248, i32 249, i32 250, i32 251, i32 252, i32 253, i32 254, i32 -1, i32 0, i32 1, i32 2, i32 3, i32 4, i32 5, i32 6, i32 7, i32 8, i32 9, i32 10, i32 11, i32 12, i32 13, i32 14, i32 15, i32 16, i32 17, i32 18, i32 19, i32 20, i32 21, i32 22, i32 23, i32 24, i32 25, i32 26, i32 27, i32 28, i32 29, i32 30, i32 31, i32 32, i32 33, i32 34, i32 35, i32 36, i32 37, i32 38, i32 39, i32 40, i32 41, i32 42, i32 43, i32 44, i32 45, i32 46, i32 47, i32 48, i32 49, i32 50, i32 51, i32 52, i32 53, i32 54, i32 55, i32 56, i32 57, i32 58, i32 59, i32 60, i32 61, i32 62, i32 63, i32 64, i32 97, i32 98, i32 99, i32 100, i32 101, i32 102, i32 103, i32 104, i32 105, i32 106, i32 107, i32 108, i32 109, i32 110, i32 111, i32 112, i32 113, i32 114, i32 115, i32 116, i32 117, i32 118, i32 119, i32 120, i32 121, i32 122, i32 91, i32 92, i32 93, i32 94, i32 95, i32 96, i32 97, i32 98, i32 99, i32 100, i32 101, i32 102, i32 103, i32 104, i32 105, i32 106, i32 107, i32 108, i32 109, i32 110, i32 111, i32 112, i32 113, i32 114, i32 115, i32 116, i32 117, i32 118, i32 119, i32 120, i32 121, i32 122, i32 123, i32 124, i32 125, i32 126, i32 127, i32 128, i32 129, i32 130, i32 131, i32 132, i32 133, i32 134, i32 135, i32 136, i32 137, i32 138, i32 139, i32 140, i32 141, i32 142, i32 143, i32 144, i32 145, i32 146, i32 147, i32 148, i32 149, i32 150, i32 151, i32 152, i32 153, i32 154, i32 155, i32 156, i32 157, i32 158, i32 159, i32 160, i32 161, i32 162, i32 163, i32 164, i32 165, i32 166, i32 167, i32 168, i32 169, i32 170, i32 171, i32 172, i32 173, i32 174, i32 175, i32 176, i32 177, i32 178, i32 179, i32 180, i32 181, i32 182, i32 183, i32 184, i32 185, i32 186, i32 187, i32 188, i32 189, i32 190, i32 191, i32 192, i32 193, i32 194, i32 195, i32 196, i32 197, i32 198, i32 199, i32 200, i32 201, i32 202, i32 203, i32 204, i32 205, i32 206, i32 207, i32 208, i32 209, i32 210, i32 211, i32 212, i32 213, i32 214, i32 215, i32 216, i32 217, i32 218, i32 219, i32 220, i32 221, i32 222, i32 223, i32 224, i32 225, i32 226, i32 227, i32 228, i32 229, i32 230, i32 231, i32 232, i32 233, i32 234, i32 235, i32 236, i32 237, i32 238, i32 239, i32 240, i32 241, i32 242, i32 243, i32 244, i32 245, i32 246, i32 247, i32 248, i32 249, i32 250, i32 251, i32 252, i32 253, i32 254, i32 255], align 16
@libc_upper_cases = dso_local global [384 x i32] [i32 128, i32 129, i32 130, i32 131, i32 132, i32 133, i32 134, i32 135, i32 136, i32 137, i32 138, i32 139, i32 140, i32 141, i32 142, i32 143, i32 144, i32 145, i32 146, i32 147, i32 148, i32 149, i32 150, i32 151, i32 152, i32 153, i32 154, i32 155, i32 156, i32 157, i32 158, i32 159, i32 160, i32 161, i32 162, i32 163, i32 164, i32 165, i32 166, i32 167, i32 168, i32 169, i32 170, i32 171, i32 172, i32 173, i32 174, i32 175, i32 176, i32 177, i32 178, i32 179, i32 180, i32 181, i32 182, i32 183, i32 184, i32 185, i32 186, i32 187, i32 188, i32 189, i32 190, i32 191, i32 192, i32 193, i32 194, i32 195, i32 196, i32 197, i32 198, i32 199, i32 200, i32 201, i32 202, i32 203, i32 204, i32 205, i32 206, i32 207, i32 208, i32 209, i32 210, i32 211, i32 212, i32 213, i32 214, i32 215, i32 216, i32 217, i32 218, i32 219, i32 220, i32 221, i32 222, i32 223, i32 224, i32 225, i32 226, i32 227, i32 228, i32 229, i32 230, i32 231, i32 232, i32 233, i32 234, i32 235, i32 236, i32 237, i32 238, i32 239, i32 240, i32 241, i32 242, i32 243, i32 244, i32 245, i32 246, i32 247, i32 248, i32 249, i32 250, i32 251, i32 252, i32 253, i32 254, i32 -1, i32 0, i32 1, i32 2, i32 3, i32 4, i32 5, i32 6, i32 7, i32 8, i32 9, i32 10, i32 11, i32 12, i32 13, i32 14, i32 15, i32 16, i32 17, i32 18, i32 19, i32 20, i32 21, i32 22, i32 23, i32 24, i32 25, i32 26, i32 27, i32 28, i32 29, i32 30, i32 31, i32 32, i32 33, i32 34, i32 35, i32 36, i32 37, i32 38, i32 39, i32 40, i32 41, i32 42, i32 43, i32 44, i32 45, i32 46, i32 47, i32 48, i32 49, i32 50, i32 51, i32 52, i32 53, i32 54, i32 55, i32 56, i32 57, i32 58, i32 59, i32 60, i32 61, i32 62, i32 63, i32 64, i32 65, i32 66, i32 67, i32 68, i32 69, i32 70, i32 71, i32 72, i32 73, i32 74, i32 75, i32 76, i32 77, i32 78, i32 79, i32 80, i32 81, i32 82, i32 83, i32 84, i32 85, i32 86, i32 87, i32 88, i32 89, i32 90, i32 91, i32 92, i32 93, i32 94, i32 95, i32 96, i32 65, i32 66, i32 67, i32 68, i32 69, i32 70, i32 71, i32 72, i32 73, i32 74, i32 75, i32 76, i32 77, i32 78, i32 79, i32 80, i32 81, i32 82, i32 83, i32 84, i32 85, i32 86, i32 87, i32 88, i32 89, i32 90, i32 123, i32 124, i32 125, i32 126, i32 127, i32 128, i32 129, i32 130, i32 131, i32 132, i32 133, i32 134, i32 135, i32 136, i32 137, i32 138, i32 139, i32 140, i32 141, i32 142, i32 143, i32 144, i32 145, i32 146, i32 147, i32 148, i32 149, i32 150, i32 151, i32 152, i32 153, i32 154, i32 155, i32 156, i32 157, i32 158, i32 159, i32 160, i32 161, i32 162, i32 163, i32 164, i32 165, i32 166, i32 167, i32 168, i32 169, i32 170, i32 171, i32 172, i32 173, i32 174, i32 175, i32 176, i32 177, i32 178, i32 179, i32 180, i32 181, i32 182, i32 183, i32 184, i32 185, i32 186, i32 187, i32 188, i32 189, i32 190, i32 191, i32 192, i32 193, i32 194, i32 195, i32 196, i32 197, i32 198, i32 199, i32 200, i32 201, i32 202, i32 203, i32 204, i32 205, i32 206, i32 207, i32 208, i32 209, i32 210, i32 211, i32 212, i32 213, i32 214, i32 215, i32 216, i32 217, i32 218, i32 219, i32 220, i32 221, i32 222, i32 223, i32 224, i32 225, i32 226, i32 227, i32 228, i32 229, i32 230, i32 231, i32 232, i32 233, i32 234, i32 235, i32 236, i32 237, i32 238, i32 239, i32 240, i32 241, i32 242, i32 243, i32 244, i32 245, i32 246, i32 247, i32 248, i32 249, i32 250, i32 251, i32 252, i32 253, i32 254, i32 255], align 16
@libc_class = dso_local global ptr getelementptr (i8, ptr @libc_classes, i64 256), align 8
@libc_lower = dso_local global ptr getelementptr (i8, ptr @libc_lower_cases, i64 512), align 8
@libc_upper = dso_local global ptr getelementptr (i8, ptr @libc_upper_cases, i64 512), align 8
@.str = private unnamed_addr constant [2 x i8] c"-\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"+\00", align 1
@.str.2 = private unnamed_addr constant [2 x i8] c" \00", align 1
@.str.3 = private unnamed_addr constant [1 x i8] zeroinitializer, align 1
@.str.4 = private unnamed_addr constant [3 x i8] c"0x\00", align 1
@.str.5 = private unnamed_addr constant [3 x i8] c"0X\00", align 1
@.str.6 = private unnamed_addr constant [4 x i8] c"NAN\00", align 1
@.str.7 = private unnamed_addr constant [4 x i8] c"nan\00", align 1
@.str.8 = private unnamed_addr constant [4 x i8] c"INF\00", align 1
@.str.9 = private unnamed_addr constant [4 x i8] c"inf\00", align 1
@.str.10 = private unnamed_addr constant [6 x i8] c"hljzt\00", align 1
@.str.11 = private unnamed_addr constant [6 x i8] c"-+ #0\00", align 1
@.str.12 = private unnamed_addr constant [7 x i8] c"diouxX\00", align 1
@.str.13 = private unnamed_addr constant [7 x i8] c"eEfFgG\00", align 1
@.str.14 = private unnamed_addr constant [6 x i8] c"(nil)\00", align 1
@libc_streams = dso_local global [2 x i8] zeroinitializer, align 1
@stdout = dso_local global ptr @libc_streams, align 8
@stderr = dso_local global ptr getelementptr (i8, ptr @libc_streams, i64 1), align 8
@libc_registered = dso_local global ptr null, align 8
@libc_destructors_began = dso_local global i8 0, align 1
define void @exit(i32 %status) {
entry:
  call void @model_shut_down()
  call void @model_exit(i32 %status)
  unreachable
}
declare void @model_shut_down()
declare void @model_exit(i32)
define void @_exit(i32 %status) {
entry:
  call void @model_exit(i32 %status)
  unreachable
}
define void @_Exit(i32 %status) {
entry:
  call void @model_exit(i32 %status)
  unreachable
}
define void @abort() {
entry:
  call void @model_abort()
  unreachable
}
declare void @model_abort()
define void @__assert_fail(ptr %test, ptr %file, i32 %line, ptr %function) {
entry:
  call void @model_failed_assertion()
  unreachable
}
declare void @model_failed_assertion()
define void @__assert_rtn(ptr %function, ptr %file, i32 %line, ptr %test) {
entry:
  call void @model_failed_assertion()
  unreachable
}
define void @_assert(ptr %test, ptr %file, i32 %line) {
entry:
  call void @model_failed_assertion()
  unreachable
}
define void @__cxa_throw(ptr %exception, ptr %type, ptr %destructor) {
entry:
  call void @model_unwind()
  unreachable
}
declare void @model_unwind()
define void @__cxa_rethrow() {
entry:
  call void @model_unwind()
  unreachable
}
define void @_Unwind_Resume(ptr %exception) {
entry:
  call void @model_unwind()
  unreachable
}
define void @_Unwind_RaiseException(ptr %exception) {
entry:
  call void @model_unwind()
  unreachable
}
define ptr @memcpy(ptr %to, ptr %from, i64 %count) {
entry:
  call void @llvm.memcpy.p0.p0.i64(ptr %to, ptr %from, i64 %count, i1 false)
  ret ptr %to
}
declare void @llvm.memcpy.p0.p0.i64(ptr writeonly, ptr readonly, i64, i1)
define ptr @memmove(ptr %to, ptr %from, i64 %count) {
entry:
  call void @llvm.memmove.p0.p0.i64(ptr %to, ptr %from, i64 %count, i1 false)
  ret ptr %to
}
declare void @llvm.memmove.p0.p0.i64(ptr writeonly, ptr readonly, i64, i1)
define ptr @mempcpy(ptr %to, ptr %from, i64 %count) {
entry:
  call void @llvm.memcpy.p0.p0.i64(ptr %to, ptr %from, i64 %count, i1 false)
  %add.ptr = getelementptr inbounds nuw i8, ptr %to, i64 %count
  ret ptr %add.ptr
}
define ptr @memset(ptr %to, i32 %byte, i64 %count) {
entry:
  %0 = trunc i32 %byte to i8
  call void @llvm.memset.p0.i64(ptr %to, i8 %0, i64 %count, i1 false)
  ret ptr %to
}
declare void @llvm.memset.p0.i64(ptr writeonly, i8, i64, i1)
define void @bzero(ptr %to, i64 %count) {
entry:
  call void @llvm.memset.p0.i64(ptr %to, i8 0, i64 %count, i1 false)
  ret void
}
define i32 @memcmp(ptr %a, ptr %b, i64 %count) {
entry:
  br label %for.cond
for.cond:
  %i.0 = phi i64 [ 0, %entry ], [ %inc, %for.inc ]
  %cmp = icmp ult i64 %i.0, %count
  br i1 %cmp, label %for.body, label %return
for.body:
  %arrayidx = getelementptr inbounds nuw i8, ptr %a, i64 %i.0
  %0 = load i8, ptr %arrayidx
  %conv = zext i8 %0 to i32
  %arrayidx1 = getelementptr inbounds nuw i8, ptr %b, i64 %i.0
  %1 = load i8, ptr %arrayidx1
  %conv2 = zext i8 %1 to i32
  %cmp3 = icmp ne i32 %conv, %conv2
  br i1 %cmp3, label %if.then, label %for.inc
if.then:
  %arrayidx5 = getelementptr inbounds nuw i8, ptr %a, i64 %i.0
  %2 = load i8, ptr %arrayidx5
  %conv6 = zext i8 %2 to i32
  %arrayidx7 = getelementptr inbounds nuw i8, ptr %b, i64 %i.0
  %3 = load i8, ptr %arrayidx7
  %conv8 = zext i8 %3 to i32
  %sub = sub nsw i32 %conv6, %conv8
  br label %return
for.inc:
  %inc = add i64 %i.0, 1
  br label %for.cond
return:
  %retval.0 = phi i32 [ %sub, %if.then ], [ 0, %for.cond ]
  ret i32 %retval.0
}
define i32 @bcmp(ptr %a, ptr %b, i64 %count) {
entry:
  %call = call i32 @memcmp(ptr %a, ptr %b, i64 %count)
  ret i32 %call
}
define ptr @memchr(ptr %bytes, i32 %wanted, i64 %count) {
entry:
  br label %for.cond
for.cond:
  %i.0 = phi i64 [ 0, %entry ], [ %inc, %for.inc ]
  %cmp = icmp ult i64 %i.0, %count
  br i1 %cmp, label %for.body, label %return
for.body:
  %arrayidx = getelementptr inbounds nuw i8, ptr %bytes, i64 %i.0
  %0 = load i8, ptr %arrayidx
  %conv = sext i8 %0 to i32
  %conv1 = trunc i32 %wanted to i8
  %conv2 = sext i8 %conv1 to i32
  %cmp3 = icmp eq i32 %conv, %conv2
  br i1 %cmp3, label %if.then, label %for.inc
if.then:
  %add.ptr = getelementptr inbounds nuw i8, ptr %bytes, i64 %i.0
  br label %return
for.inc:
  %inc = add i64 %i.0, 1
  br label %for.cond
return:
  %retval.0 = phi ptr [ %add.ptr, %if.then ], [ null, %for.cond ]
  ret ptr %retval.0
}
define i64 @strlen(ptr %text) {
entry:
  br label %while.cond
while.cond:
  %length.0 = phi i64 [ 0, %entry ], [ %inc, %while.body ]
  %arrayidx = getelementptr inbounds nuw i8, ptr %text, i64 %length.0
  %0 = load i8, ptr %arrayidx
  %tobool = icmp ne i8 %0, 0
  br i1 %tobool, label %while.body, label %while.end
while.body:
  %inc = add i64 %length.0, 1
  br label %while.cond
while.end:
  ret i64 %length.0
}
define i64 @strnlen(ptr %text, i64 %most) {
entry:
  br label %while.cond
while.cond:
  %length.0 = phi i64 [ 0, %entry ], [ %inc, %while.body ]
  %cmp = icmp ult i64 %length.0, %most
  br i1 %cmp, label %land.rhs, label %while.end
land.rhs:
  %arrayidx = getelementptr inbounds nuw i8, ptr %text, i64 %length.0
  %0 = load i8, ptr %arrayidx
  %conv = sext i8 %0 to i32
  %tobool = icmp ne i32 %conv, 0
  br i1 %tobool, label %while.body, label %while.end
while.body:
  %inc = add i64 %length.0, 1
  br label %while.cond
while.end:
  ret i64 %length.0
}
define i32 @strncmp(ptr %a, ptr %b, i64 %count) {
entry:
  br label %for.cond
for.cond:
  %i.0 = phi i64 [ 0, %entry ], [ %inc, %for.inc ]
  %cmp = icmp ult i64 %i.0, %count
  br i1 %cmp, label %for.body, label %return
for.body:
  %arrayidx = getelementptr inbounds nuw i8, ptr %a, i64 %i.0
  %0 = load i8, ptr %arrayidx
  %conv = zext i8 %0 to i32
  %arrayidx1 = getelementptr inbounds nuw i8, ptr %b, i64 %i.0
  %1 = load i8, ptr %arrayidx1
  %conv2 = zext i8 %1 to i32
  %cmp3 = icmp ne i32 %conv, %conv2
  br i1 %cmp3, label %if.then, label %lor.lhs.false
lor.lhs.false:
  %arrayidx5 = getelementptr inbounds nuw i8, ptr %a, i64 %i.0
  %2 = load i8, ptr %arrayidx5
  %tobool = icmp ne i8 %2, 0
  br i1 %tobool, label %for.inc, label %if.then
if.then:
  %arrayidx6 = getelementptr inbounds nuw i8, ptr %a, i64 %i.0
  %3 = load i8, ptr %arrayidx6
  %conv7 = zext i8 %3 to i32
  %arrayidx8 = getelementptr inbounds nuw i8, ptr %b, i64 %i.0
  %4 = load i8, ptr %arrayidx8
  %conv9 = zext i8 %4 to i32
  %sub = sub nsw i32 %conv7, %conv9
  br label %return
for.inc:
  %inc = add i64 %i.0, 1
  br label %for.cond
return:
  %retval.0 = phi i32 [ %sub, %if.then ], [ 0, %for.cond ]
  ret i32 %retval.0
}
define i32 @strcmp(ptr %a, ptr %b) {
entry:
  br label %while.cond
while.cond:
  %i.0 = phi i64 [ 0, %entry ], [ %inc, %while.body ]
  %arrayidx = getelementptr inbounds nuw i8, ptr %a, i64 %i.0
  %0 = load i8, ptr %arrayidx
  %conv = zext i8 %0 to i32
  %tobool = icmp ne i32 %conv, 0
  br i1 %tobool, label %land.rhs, label %while.end
land.rhs:
  %arrayidx1 = getelementptr inbounds nuw i8, ptr %a, i64 %i.0
  %1 = load i8, ptr %arrayidx1
  %conv2 = zext i8 %1 to i32
  %arrayidx3 = getelementptr inbounds nuw i8, ptr %b, i64 %i.0
  %2 = load i8, ptr %arrayidx3
  %conv4 = zext i8 %2 to i32
  %cmp = icmp eq i32 %conv2, %conv4
  br i1 %cmp, label %while.body, label %while.end
while.body:
  %inc = add i64 %i.0, 1
  br label %while.cond
while.end:
  %arrayidx6 = getelementptr inbounds nuw i8, ptr %a, i64 %i.0
  %3 = load i8, ptr %arrayidx6
  %conv7 = zext i8 %3 to i32
  %arrayidx8 = getelementptr inbounds nuw i8, ptr %b, i64 %i.0
  %4 = load i8, ptr %arrayidx8
  %conv9 = zext i8 %4 to i32
  %sub = sub nsw i32 %conv7, %conv9
  ret i32 %sub
}
define ptr @strcpy(ptr %to, ptr %from) {
entry:
  %call = call i64 @strlen(ptr %from)
  %add = add i64 %call, 1
  call void @llvm.memcpy.p0.p0.i64(ptr %to, ptr %from, i64 %add, i1 false)
  ret ptr %to
}
define ptr @stpcpy(ptr %to, ptr %from) {
entry:
  %call = call ptr @strcpy(ptr %to, ptr %from)
  %call1 = call i64 @strlen(ptr %call)
  %add.ptr = getelementptr inbounds nuw i8, ptr %to, i64 %call1
  ret ptr %add.ptr
}
define ptr @strncpy(ptr %to, ptr %from, i64 %count) {
entry:
  %call = call i64 @strnlen(ptr %from, i64 %count)
  %add.ptr = getelementptr inbounds nuw i8, ptr %to, i64 %call
  %sub = sub i64 %count, %call
  call void @llvm.memset.p0.i64(ptr %add.ptr, i8 0, i64 %sub, i1 false)
  call void @llvm.memcpy.p0.p0.i64(ptr %to, ptr %from, i64 %call, i1 false)
  ret ptr %to
}
define ptr @strcat(ptr %to, ptr %from) {
entry:
  %call = call i64 @strlen(ptr %to)
  %add.ptr = getelementptr inbounds nuw i8, ptr %to, i64 %call
  %call1 = call ptr @strcpy(ptr %add.ptr, ptr %from)
  ret ptr %to
}
define ptr @strncat(ptr %to, ptr %from, i64 %most) {
entry:
  %call = call i64 @strlen(ptr %to)
  %add.ptr = getelementptr inbounds nuw i8, ptr %to, i64 %call
  %call1 = call i64 @strnlen(ptr %from, i64 %most)
  call void @llvm.memcpy.p0.p0.i64(ptr %add.ptr, ptr %from, i64 %call1, i1 false)
  %arrayidx = getelementptr inbounds nuw i8, ptr %add.ptr, i64 %call1
  store i8 0, ptr %arrayidx
  ret ptr %to
}
define ptr @strchr(ptr %text, i32 %wanted) {
entry:
  br label %for.cond
for.cond:
  %text.addr.0 = phi ptr [ %text, %entry ], [ %incdec.ptr, %for.inc ]
  %0 = load i8, ptr %text.addr.0
  %conv = sext i8 %0 to i32
  %conv1 = trunc i32 %wanted to i8
  %conv2 = sext i8 %conv1 to i32
  %cmp = icmp ne i32 %conv, %conv2
  br i1 %cmp, label %for.body, label %return
for.body:
  %1 = load i8, ptr %text.addr.0
  %tobool = icmp ne i8 %1, 0
  br i1 %tobool, label %for.inc, label %return
for.inc:
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %text.addr.0, i32 1
  br label %for.cond
return:
  %retval.0 = phi ptr [ null, %for.body ], [ %text.addr.0, %for.cond ]
  ret ptr %retval.0
}
define ptr @strrchr(ptr %text, i32 %wanted) {
entry:
  %call = call i64 @strlen(ptr %text)
  %add = add i64 %call, 1
  br label %for.cond
for.cond:
  %i.0 = phi i64 [ %add, %entry ], [ %dec, %for.inc ]
  %cmp = icmp ugt i64 %i.0, 0
  br i1 %cmp, label %for.body, label %return
for.body:
  %sub = sub i64 %i.0, 1
  %arrayidx = getelementptr inbounds nuw i8, ptr %text, i64 %sub
  %0 = load i8, ptr %arrayidx
  %conv = sext i8 %0 to i32
  %conv1 = trunc i32 %wanted to i8
  %conv2 = sext i8 %conv1 to i32
  %cmp3 = icmp eq i32 %conv, %conv2
  br i1 %cmp3, label %if.then, label %for.inc
if.then:
  %add.ptr = getelementptr inbounds nuw i8, ptr %text, i64 %i.0
  %add.ptr5 = getelementptr inbounds i8, ptr %add.ptr, i64 -1
  br label %return
for.inc:
  %dec = add i64 %i.0, -1
  br label %for.cond
return:
  %retval.0 = phi ptr [ %add.ptr5, %if.then ], [ null, %for.cond ]
  ret ptr %retval.0
}
define ptr @strstr(ptr %text, ptr %wanted) {
entry:
  %call = call i64 @strlen(ptr %wanted)
  br label %for.cond
for.cond:
  %text.addr.0 = phi ptr [ %text, %entry ], [ %incdec.ptr, %for.inc ]
  %call1 = call i32 @strncmp(ptr %text.addr.0, ptr %wanted, i64 %call)
  %tobool = icmp ne i32 %call1, 0
  br i1 %tobool, label %for.body, label %return
for.body:
  %0 = load i8, ptr %text.addr.0
  %tobool2 = icmp ne i8 %0, 0
  br i1 %tobool2, label %for.inc, label %return
for.inc:
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %text.addr.0, i32 1
  br label %for.cond
return:
  %retval.0 = phi ptr [ null, %for.body ], [ %text.addr.0, %for.cond ]
  ret ptr %retval.0
}
define i64 @strspn(ptr %text, ptr %accepted) {
entry:
  br label %while.cond
while.cond:
  %length.0 = phi i64 [ 0, %entry ], [ %inc, %while.body ]
  %arrayidx = getelementptr inbounds nuw i8, ptr %text, i64 %length.0
  %0 = load i8, ptr %arrayidx
  %conv = sext i8 %0 to i32
  %tobool = icmp ne i32 %conv, 0
  br i1 %tobool, label %land.rhs, label %while.end
land.rhs:
  %arrayidx1 = getelementptr inbounds nuw i8, ptr %text, i64 %length.0
  %1 = load i8, ptr %arrayidx1
  %conv2 = sext i8 %1 to i32
  %call = call ptr @strchr(ptr %accepted, i32 %conv2)
  %tobool3 = icmp ne ptr %call, null
  br i1 %tobool3, label %while.body, label %while.end
while.body:
  %inc = add i64 %length.0, 1
  br label %while.cond
while.end:
  ret i64 %length.0
}
define i64 @strcspn(ptr %text, ptr %rejected) {
entry:
  br label %while.cond
while.cond:
  %length.0 = phi i64 [ 0, %entry ], [ %inc, %while.body ]
  %arrayidx = getelementptr inbounds nuw i8, ptr %text, i64 %length.0
  %0 = load i8, ptr %arrayidx
  %conv = sext i8 %0 to i32
  %call = call ptr @strchr(ptr %rejected, i32 %conv)
  %tobool = icmp ne ptr %call, null
  %lnot = xor i1 %tobool, true
  br i1 %lnot, label %while.body, label %while.end
while.body:
  %inc = add i64 %length.0, 1
  br label %while.cond
while.end:
  ret i64 %length.0
}
define ptr @strpbrk(ptr %text, ptr %wanted) {
entry:
  %call = call i64 @strcspn(ptr %text, ptr %wanted)
  %add.ptr = getelementptr inbounds nuw i8, ptr %text, i64 %call
  %0 = load i8, ptr %add.ptr
  %conv = sext i8 %0 to i32
  %tobool = icmp ne i32 %conv, 0
  %add.ptr. = select i1 %tobool, ptr %add.ptr, ptr null
  ret ptr %add.ptr.
}
define ptr @strtok_r(ptr %text, ptr %separators, ptr %rest) {
entry:
  %tobool = icmp ne ptr %text, null
  br i1 %tobool, label %if.end, label %if.then
if.then:
  %0 = load ptr, ptr %rest
  br label %if.end
if.end:
  %text.addr.0 = phi ptr [ %text, %entry ], [ %0, %if.then ]
  %call = call i64 @strspn(ptr %text.addr.0, ptr %separators)
  %add.ptr = getelementptr inbounds nuw i8, ptr %text.addr.0, i64 %call
  %call1 = call i64 @strcspn(ptr %add.ptr, ptr %separators)
  %add.ptr2 = getelementptr inbounds nuw i8, ptr %add.ptr, i64 %call1
  %1 = load i8, ptr %add.ptr2
  %conv = sext i8 %1 to i32
  %tobool3 = icmp ne i32 %conv, 0
  %add.ptr4 = getelementptr inbounds i8, ptr %add.ptr2, i64 1
  %cond = select i1 %tobool3, ptr %add.ptr4, ptr %add.ptr2
  store ptr %cond, ptr %rest
  %cmp = icmp eq ptr %add.ptr2, %add.ptr
  br i1 %cmp, label %return, label %if.end7
if.end7:
  %2 = load i8, ptr %add.ptr2
  %tobool8 = icmp ne i8 %2, 0
  br i1 %tobool8, label %if.then9, label %return
if.then9:
  store i8 0, ptr %add.ptr2
  br label %return
return:
  %retval.0 = phi ptr [ null, %if.end ], [ %add.ptr, %if.then9 ], [ %add.ptr, %if.end7 ]
  ret ptr %retval.0
}
define ptr @strtok(ptr %text, ptr %separators) {
entry:
  %call = call ptr @strtok_r(ptr %text, ptr %separators, ptr @libc_rest_of_tokens)
  ret ptr %call
}
define ptr @malloc(i64 %count) {
entry:
  %call = call i64 @model_heap()
  %add = add i64 %call, 16
  %call1 = call i64 @model_heap_end()
  %cmp = icmp ugt i64 %add, %call1
  br i1 %cmp, label %return, label %lor.lhs.false
lor.lhs.false:
  %call2 = call i64 @model_heap_end()
  %sub = sub i64 %call2, %add
  %cmp3 = icmp ugt i64 %count, %sub
  br i1 %cmp3, label %return, label %if.end
if.end:
  %0 = inttoptr i64 %add to ptr
  %arrayidx = getelementptr inbounds i64, ptr %0, i64 -1
  store i64 %count, ptr %arrayidx
  %add4 = add i64 %count, 16
  %sub5 = sub i64 %add4, 1
  %and = and i64 %sub5, -16
  %add6 = add i64 %add, %and
  call void @model_set_heap(i64 %add6)
  %1 = inttoptr i64 %add to ptr
  br label %return
return:
  %retval.0 = phi ptr [ %1, %if.end ], [ null, %lor.lhs.false ], [ null, %entry ]
  ret ptr %retval.0
}
declare i64 @model_heap()
declare i64 @model_heap_end()
declare void @model_set_heap(i64)
define void @free(ptr %block) {
entry:
  ret void
}
define ptr @calloc(i64 %count, i64 %each) {
entry:
  %0 = call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %count, i64 %each)
  %1 = extractvalue { i64, i1 } %0, 1
  %2 = extractvalue { i64, i1 } %0, 0
  br i1 %1, label %return, label %if.end
if.end:
  %call = call ptr @malloc(i64 %2)
  %tobool = icmp ne ptr %call, null
  br i1 %tobool, label %if.then1, label %return
if.then1:
  call void @llvm.memset.p0.i64(ptr %call, i8 0, i64 %2, i1 false)
  br label %return
return:
  %retval.0 = phi ptr [ null, %entry ], [ %call, %if.then1 ], [ %call, %if.end ]
  ret ptr %retval.0
}
declare { i64, i1 } @llvm.umul.with.overflow.i64(i64, i64)
define ptr @realloc(ptr %old, i64 %count) {
entry:
  %call = call ptr @malloc(i64 %count)
  %tobool = icmp ne ptr %call, null
  %tobool1 = icmp ne ptr %old, null
  %or.cond = and i1 %tobool, %tobool1
  br i1 %or.cond, label %if.then, label %if.end
if.then:
  %arrayidx = getelementptr inbounds i64, ptr %old, i64 -1
  %0 = load i64, ptr %arrayidx
  %cmp = icmp ult i64 %0, %count
  %.count = select i1 %cmp, i64 %0, i64 %count
  call void @llvm.memcpy.p0.p0.i64(ptr %call, ptr %old, i64 %.count, i1 false)
  br label %if.end
if.end:
  ret ptr %call
}
define ptr @strdup(ptr %text) {
entry:
  %call = call i64 @strlen(ptr %text)
  %add = add i64 %call, 1
  %call1 = call ptr @malloc(i64 %add)
  %tobool = icmp ne ptr %call1, null
  br i1 %tobool, label %cond.true, label %cond.end
cond.true:
  %call2 = call ptr @strcpy(ptr %call1, ptr %text)
  br label %cond.end
cond.end:
  %cond = phi ptr [ %call2, %cond.true ], [ null, %entry ]
  ret ptr %cond
}
define ptr @__cxa_allocate_exception(i64 %count) {
entry:
  %call = call ptr @malloc(i64 %count)
  ret ptr %call
}
define ptr @_Znwm(i64 %count) {
entry:
  %call = call ptr @malloc(i64 %count)
  %tobool = icmp ne ptr %call, null
  br i1 %tobool, label %if.end, label %if.then
if.then:
  call void @model_unwind()
  unreachable
if.end:
  ret ptr %call
}
define ptr @_Znam(i64 %count) {
entry:
  %call = call ptr @_Znwm(i64 %count)
  ret ptr %call
}
define void @_ZdlPv(ptr %block) {
entry:
  call void @free(ptr %block)
  ret void
}
define void @_ZdaPv(ptr %block) {
entry:
  call void @_ZdlPv(ptr %block)
  ret void
}
define void @_ZdlPvm(ptr %block, i64 %count) {
entry:
  call void @_ZdlPv(ptr %block)
  ret void
}
define void @_ZdaPvm(ptr %block, i64 %count) {
entry:
  call void @_ZdaPv(ptr %block)
  ret void
}
define i32 @isdigit(i32 %c) {
entry:
  %sub = sub i32 %c, 48
  %cmp = icmp ult i32 %sub, 10
  %conv = zext i1 %cmp to i32
  ret i32 %conv
}
define i32 @isxdigit(i32 %c) {
entry:
  %sub = sub i32 %c, 48
  %cmp = icmp ult i32 %sub, 10
  %conv = zext i1 %cmp to i32
  %or = or i32 %c, 32
  %sub1 = sub i32 %or, 97
  %cmp2 = icmp ult i32 %sub1, 6
  %conv3 = zext i1 %cmp2 to i32
  %or4 = or i32 %conv, %conv3
  ret i32 %or4
}
define i32 @islower(i32 %c) {
entry:
  %sub = sub i32 %c, 97
  %cmp = icmp ult i32 %sub, 26
  %conv = zext i1 %cmp to i32
  ret i32 %conv
}
define i32 @isupper(i32 %c) {
entry:
  %sub = sub i32 %c, 65
  %cmp = icmp ult i32 %sub, 26
  %conv = zext i1 %cmp to i32
  ret i32 %conv
}
define i32 @isalpha(i32 %c) {
entry:
  %or = or i32 %c, 32
  %sub = sub i32 %or, 97
  %cmp = icmp ult i32 %sub, 26
  %conv = zext i1 %cmp to i32
  ret i32 %conv
}
define i32 @isalnum(i32 %c) {
entry:
  %or = or i32 %c, 32
  %sub = sub i32 %or, 97
  %cmp = icmp ult i32 %sub, 26
  %conv = zext i1 %cmp to i32
  %sub1 = sub i32 %c, 48
  %cmp2 = icmp ult i32 %sub1, 10
  %conv3 = zext i1 %cmp2 to i32
  %or4 = or i32 %conv, %conv3
  ret i32 %or4
}
define i32 @isprint(i32 %c) {
entry:
  %sub = sub i32 %c, 32
  %cmp = icmp ult i32 %sub, 95
  %conv = zext i1 %cmp to i32
  ret i32 %conv
}
define i32 @ispunct(i32 %c) {
entry:
  %sub = sub i32 %c, 33
  %cmp = icmp ult i32 %sub, 94
  %conv = zext i1 %cmp to i32
  %or = or i32 %c, 32
  %sub1 = sub i32 %or, 97
  %cmp2 = icmp ult i32 %sub1, 26
  %conv3 = zext i1 %cmp2 to i32
  %sub4 = sub i32 %c, 48
  %cmp5 = icmp ult i32 %sub4, 10
  %conv6 = zext i1 %cmp5 to i32
  %or7 = or i32 %conv3, %conv6
  %tobool = icmp ne i32 %or7, 0
  %lnot = xor i1 %tobool, true
  %lnot.ext = zext i1 %lnot to i32
  %and = and i32 %conv, %lnot.ext
  ret i32 %and
}
define i32 @isspace(i32 %c) {
entry:
  %cmp = icmp eq i32 %c, 32
  %conv = zext i1 %cmp to i32
  %sub = sub i32 %c, 9
  %cmp1 = icmp ult i32 %sub, 5
  %conv2 = zext i1 %cmp1 to i32
  %or = or i32 %conv, %conv2
  ret i32 %or
}
define i32 @tolower(i32 %c) {
entry:
  %sub = sub i32 %c, 65
  %cmp = icmp ult i32 %sub, 26
  %conv = zext i1 %cmp to i32
  %mul = mul nsw i32 32, %conv
  %add = add nsw i32 %c, %mul
  ret i32 %add
}
define i32 @toupper(i32 %c) {
entry:
  %sub = sub i32 %c, 97
  %cmp = icmp ult i32 %sub, 26
  %conv = zext i1 %cmp to i32
  %mul = mul nsw i32 32, %conv
  %sub1 = sub nsw i32 %c, %mul
  ret i32 %sub1
}
define ptr @__ctype_b_loc() {
entry:
  ret ptr @libc_class
}
define ptr @__ctype_tolower_loc() {
entry:
  ret ptr @libc_lower
}
define ptr @__ctype_toupper_loc() {
entry:
  ret ptr @libc_upper
}
define i32 @abs(i32 %value) {
entry:
  %0 = call i32 @llvm.abs.i32(i32 %value, i1 true)
  ret i32 %0
}
declare i32 @llvm.abs.i32(i32, i1)
define i64 @llabs(i64 %value) {
entry:
  %0 = call i64 @llvm.abs.i64(i64 %value, i1 true)
  ret i64 %0
}
declare i64 @llvm.abs.i64(i64, i1)
define i64 @labs(i64 %value) {
entry:
  %call = call i32 @model_long_bits()
  %sub = sub nsw i32 64, %call
  %sh_prom = zext i32 %sub to i64
  %shl = shl i64 %value, %sh_prom
  %sh_prom1 = zext i32 %sub to i64
  %shr = ashr i64 %shl, %sh_prom1
  %0 = call i64 @llvm.abs.i64(i64 %shr, i1 true)
  ret i64 %0
}
declare i32 @model_long_bits()
define i32 @libc_digit(i32 %c) {
entry:
  %call = call i32 @isdigit(i32 %c)
  %tobool = icmp ne i32 %call, 0
  br i1 %tobool, label %cond.true, label %cond.false
cond.true:
  %sub = sub nsw i32 %c, 48
  br label %cond.end7
cond.false:
  %call1 = call i32 @isalpha(i32 %c)
  %tobool2 = icmp ne i32 %call1, 0
  br i1 %tobool2, label %cond.true3, label %cond.end7
cond.true3:
  %call4 = call i32 @tolower(i32 %c)
  %sub5 = sub nsw i32 %call4, 97
  %add = add nsw i32 %sub5, 10
  br label %cond.end7
cond.end7:
  %cond8 = phi i32 [ %sub, %cond.true ], [ %add, %cond.true3 ], [ 36, %cond.false ]
  ret i32 %cond8
}
define i64 @libc_read_integer(ptr %text, ptr %end, i32 %base, i32 %bits, i32 %is_signed) {
entry:
  br label %while.cond
while.cond:
  %at.0 = phi ptr [ %text, %entry ], [ %incdec.ptr, %while.body ]
  %0 = load i8, ptr %at.0
  %conv = sext i8 %0 to i32
  %call = call i32 @isspace(i32 %conv)
  %tobool = icmp ne i32 %call, 0
  br i1 %tobool, label %while.body, label %while.end
while.body:
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %at.0, i32 1
  br label %while.cond
while.end:
  %1 = load i8, ptr %at.0
  %conv1 = sext i8 %1 to i32
  %cmp = icmp eq i32 %conv1, 45
  %conv2 = zext i1 %cmp to i32
  %2 = load i8, ptr %at.0
  %conv3 = sext i8 %2 to i32
  %cmp4 = icmp eq i32 %conv3, 43
  %conv5 = zext i1 %cmp4 to i32
  %or = or i32 %conv2, %conv5
  %idx.ext = sext i32 %or to i64
  %add.ptr = getelementptr inbounds i8, ptr %at.0, i64 %idx.ext
  switch i32 %base, label %if.end [
    i32 0, label %land.lhs.true
    i32 16, label %land.lhs.true
  ]
land.lhs.true:
  %3 = load i8, ptr %add.ptr
  %conv10 = sext i8 %3 to i32
  %cmp11 = icmp eq i32 %conv10, 48
  br i1 %cmp11, label %land.lhs.true13, label %if.end
land.lhs.true13:
  %arrayidx14 = getelementptr inbounds i8, ptr %add.ptr, i64 1
  %4 = load i8, ptr %arrayidx14
  %conv15 = sext i8 %4 to i32
  %or16 = or i32 %conv15, 32
  %cmp17 = icmp eq i32 %or16, 120
  br i1 %cmp17, label %land.lhs.true19, label %if.end
land.lhs.true19:
  %arrayidx20 = getelementptr inbounds i8, ptr %add.ptr, i64 2
  %5 = load i8, ptr %arrayidx20
  %conv21 = sext i8 %5 to i32
  %call22 = call i32 @libc_digit(i32 %conv21)
  %cmp23 = icmp slt i32 %call22, 16
  %add.ptr25 = getelementptr inbounds i8, ptr %add.ptr, i64 2
  %spec.select = select i1 %cmp23, ptr %add.ptr25, ptr %add.ptr
  %spec.select1 = select i1 %cmp23, i32 16, i32 %base
  br label %if.end
if.end:
  %at.1 = phi ptr [ %add.ptr, %while.end ], [ %spec.select, %land.lhs.true19 ], [ %add.ptr, %land.lhs.true13 ], [ %add.ptr, %land.lhs.true ]
  %base.addr.0 = phi i32 [ %base, %while.end ], [ %spec.select1, %land.lhs.true19 ], [ %base, %land.lhs.true13 ], [ %base, %land.lhs.true ]
  %cmp26 = icmp eq i32 %base.addr.0, 0
  br i1 %cmp26, label %if.then28, label %if.end32
if.then28:
  %6 = load i8, ptr %at.1
  %conv29 = sext i8 %6 to i32
  %cmp30 = icmp eq i32 %conv29, 48
  %cond = select i1 %cmp30, i32 8, i32 10
  br label %if.end32
if.end32:
  %base.addr.1 = phi i32 [ %cond, %if.then28 ], [ %base.addr.0, %if.end ]
  %sub = sub nsw i32 64, %bits
  %add = add nsw i32 %sub, %is_signed
  %sh_prom = zext i32 %add to i64
  %shr = lshr i64 -1, %sh_prom
  %and = and i32 %is_signed, %conv2
  %conv33 = sext i32 %and to i64
  %add34 = add i64 %shr, %conv33
  br label %for.cond
for.cond:
  %at.2 = phi ptr [ %at.1, %if.end32 ], [ %incdec.ptr48, %for.body ]
  %value.0 = phi i64 [ 0, %if.end32 ], [ %add47, %for.body ]
  %overflow.0 = phi i32 [ 0, %if.end32 ], [ %or44, %for.body ]
  %text.addr.0 = phi ptr [ %text, %if.end32 ], [ %incdec.ptr48, %for.body ]
  %7 = load i8, ptr %at.2
  %conv35 = sext i8 %7 to i32
  %call36 = call i32 @libc_digit(i32 %conv35)
  %cmp37 = icmp slt i32 %call36, %base.addr.1
  br i1 %cmp37, label %for.body, label %for.end
for.body:
  %conv39 = sext i32 %call36 to i64
  %sub40 = sub i64 %add34, %conv39
  %conv41 = sext i32 %base.addr.1 to i64
  %div = udiv i64 %sub40, %conv41
  %cmp42 = icmp ugt i64 %value.0, %div
  %conv43 = zext i1 %cmp42 to i32
  %or44 = or i32 %overflow.0, %conv43
  %conv45 = sext i32 %base.addr.1 to i64
  %mul = mul i64 %value.0, %conv45
  %conv46 = sext i32 %call36 to i64
  %add47 = add i64 %mul, %conv46
  %incdec.ptr48 = getelementptr inbounds nuw i8, ptr %at.2, i32 1
  br label %for.cond
for.end:
  %tobool49 = icmp ne ptr %end, null
  br i1 %tobool49, label %if.then50, label %if.end51
if.then50:
  store ptr %text.addr.0, ptr %end
  br label %if.end51
if.end51:
  %tobool52 = icmp ne i32 %overflow.0, 0
  br i1 %tobool52, label %if.then53, label %if.end58
if.then53:
  %and54 = and i32 %is_signed, %conv2
  %tobool55 = icmp ne i32 %and54, 0
  %sub56 = sub i64 0, %add34
  %cond57 = select i1 %tobool55, i64 %sub56, i64 %add34
  br label %return
if.end58:
  %sub61 = sub i64 0, %value.0
  %cond64 = select i1 %cmp, i64 %sub61, i64 %value.0
  br label %return
return:
  %retval.0 = phi i64 [ %cond57, %if.then53 ], [ %cond64, %if.end58 ]
  ret i64 %retval.0
}
define i64 @strtol(ptr %text, ptr %end, i32 %base) {
entry:
  %call = call i32 @model_long_bits()
  %call1 = call i64 @libc_read_integer(ptr %text, ptr %end, i32 %base, i32 %call, i32 1)
  ret i64 %call1
}
define i64 @strtoul(ptr %text, ptr %end, i32 %base) {
entry:
  %call = call i32 @model_long_bits()
  %call1 = call i64 @libc_read_integer(ptr %text, ptr %end, i32 %base, i32 %call, i32 0)
  ret i64 %call1
}
define i64 @strtoll(ptr %text, ptr %end, i32 %base) {
entry:
  %call = call i64 @libc_read_integer(ptr %text, ptr %end, i32 %base, i32 64, i32 1)
  ret i64 %call
}
define i64 @strtoull(ptr %text, ptr %end, i32 %base) {
entry:
  %call = call i64 @libc_read_integer(ptr %text, ptr %end, i32 %base, i32 64, i32 0)
  ret i64 %call
}
define i32 @atoi(ptr %text) {
entry:
  %call = call i64 @strtol(ptr %text, ptr null, i32 10)
  %conv = trunc i64 %call to i32
  ret i32 %conv
}
define i64 @atol(ptr %text) {
entry:
  %call = call i64 @strtol(ptr %text, ptr null, i32 10)
  ret i64 %call
}
define double @fabs(double %x) {
entry:
  %0 = call double @llvm.fabs.f64(double %x)
  ret double %0
}
declare double @llvm.fabs.f64(double)
define float @fabsf(float %x) {
entry:
  %0 = call float @llvm.fabs.f32(float %x)
  ret float %0
}
declare float @llvm.fabs.f32(float)
define double @sqrt(double %x) {
entry:
  %0 = call double @llvm.sqrt.f64(double %x)
  ret double %0
}
declare double @llvm.sqrt.f64(double)
define float @sqrtf(float %x) {
entry:
  %0 = call float @llvm.sqrt.f32(float %x)
  ret float %0
}
declare float @llvm.sqrt.f32(float)
define double @floor(double %x) {
entry:
  %0 = call double @llvm.floor.f64(double %x)
  ret double %0
}
declare double @llvm.floor.f64(double)
define float @floorf(float %x) {
entry:
  %0 = call float @llvm.floor.f32(float %x)
  ret float %0
}
declare float @llvm.floor.f32(float)
define double @ceil(double %x) {
entry:
  %0 = call double @llvm.ceil.f64(double %x)
  ret double %0
}
declare double @llvm.ceil.f64(double)
define float @ceilf(float %x) {
entry:
  %0 = call float @llvm.ceil.f32(float %x)
  ret float %0
}
declare float @llvm.ceil.f32(float)
define double @fmod(double %x, double %y) {
entry:
  %fmod = frem double %x, %y
  ret double %fmod
}
define float @fmodf(float %x, float %y) {
entry:
  %fmod = frem float %x, %y
  ret float %fmod
}
define void @qsort(ptr %items, i64 %count, i64 %each, ptr %compare) {
entry:
  br label %for.cond
for.cond:
  %gap.0 = phi i64 [ %count, %entry ], [ %cond, %for.cond2 ]
  %cmp = icmp ugt i64 %gap.0, 1
  br i1 %cmp, label %for.body, label %for.end24
for.body:
  %cmp1 = icmp ult i64 %gap.0, 5
  br i1 %cmp1, label %cond.end, label %cond.false
cond.false:
  %mul = mul i64 %gap.0, 5
  %div = udiv i64 %mul, 11
  br label %cond.end
cond.end:
  %cond = phi i64 [ %div, %cond.false ], [ 1, %for.body ]
  br label %for.cond2
for.cond2:
  %last.0 = phi i64 [ %cond, %cond.end ], [ %inc22, %for.inc21 ]
  %cmp3 = icmp ult i64 %last.0, %count
  br i1 %cmp3, label %for.cond5, label %for.cond
for.cond5:
  %at.0 = phi i64 [ %sub19, %for.inc18 ], [ %last.0, %for.cond2 ]
  %cmp6 = icmp uge i64 %at.0, %cond
  br i1 %cmp6, label %for.body7, label %for.inc21
for.body7:
  %sub = sub i64 %at.0, %cond
  %mul8 = mul i64 %sub, %each
  %add.ptr = getelementptr inbounds nuw i8, ptr %items, i64 %mul8
  %mul9 = mul i64 %at.0, %each
  %add.ptr10 = getelementptr inbounds nuw i8, ptr %items, i64 %mul9
  %call = call i32 %compare(ptr %add.ptr, ptr %add.ptr10)
  %cmp11 = icmp sle i32 %call, 0
  br i1 %cmp11, label %for.inc21, label %for.cond12
for.cond12:
  %i.0 = phi i64 [ %inc, %for.body14 ], [ 0, %for.body7 ]
  %cmp13 = icmp ult i64 %i.0, %each
  br i1 %cmp13, label %for.body14, label %for.inc18
for.body14:
  %arrayidx = getelementptr inbounds nuw i8, ptr %add.ptr, i64 %i.0
  %0 = load i8, ptr %arrayidx
  %arrayidx15 = getelementptr inbounds nuw i8, ptr %add.ptr10, i64 %i.0
  %1 = load i8, ptr %arrayidx15
  %arrayidx16 = getelementptr inbounds nuw i8, ptr %add.ptr, i64 %i.0
  store i8 %1, ptr %arrayidx16
  %arrayidx17 = getelementptr inbounds nuw i8, ptr %add.ptr10, i64 %i.0
  store i8 %0, ptr %arrayidx17
  %inc = add i64 %i.0, 1
  br label %for.cond12
for.inc18:
  %sub19 = sub i64 %at.0, %cond
  br label %for.cond5
for.inc21:
  %inc22 = add i64 %last.0, 1
  br label %for.cond2
for.end24:
  ret void
}
define ptr @bsearch(ptr %key, ptr %items, i64 %count, i64 %each, ptr %compare) {
entry:
  br label %for.cond
for.cond:
  %low.0 = phi i64 [ 0, %entry ], [ %low.1, %if.end ]
  %high.0 = phi i64 [ %count, %entry ], [ %high.1, %if.end ]
  %cmp = icmp ult i64 %low.0, %high.0
  br i1 %cmp, label %for.body, label %return
for.body:
  %add = add i64 %low.0, %high.0
  %div = udiv i64 %add, 2
  %mul = mul i64 %div, %each
  %add.ptr = getelementptr inbounds nuw i8, ptr %items, i64 %mul
  %call = call i32 %compare(ptr %key, ptr %add.ptr)
  %cmp1 = icmp eq i32 %call, 0
  br i1 %cmp1, label %if.then, label %if.end
if.then:
  %mul2 = mul i64 %div, %each
  %add.ptr3 = getelementptr inbounds nuw i8, ptr %items, i64 %mul2
  br label %return
if.end:
  %cmp4 = icmp slt i32 %call, 0
  %add6 = add i64 %div, 1
  %low.1 = select i1 %cmp4, i64 %low.0, i64 %add6
  %high.1 = select i1 %cmp4, i64 %div, i64 %high.0
  br label %for.cond
return:
  %retval.0 = phi ptr [ %add.ptr3, %if.then ], [ null, %for.cond ]
  ret ptr %retval.0
}
define i32 @putchar(i32 %byte) {
entry:
  call void @model_output(i32 %byte)
  %and = and i32 %byte, 255
  ret i32 %and
}
declare void @model_output(i32)
define i32 @puts(ptr %text) {
entry:
  br label %while.cond
while.cond:
  %length.0 = phi i32 [ 0, %entry ], [ %inc, %while.body ]
  %idxprom = sext i32 %length.0 to i64
  %arrayidx = getelementptr inbounds i8, ptr %text, i64 %idxprom
  %0 = load i8, ptr %arrayidx
  %tobool = icmp ne i8 %0, 0
  br i1 %tobool, label %while.body, label %while.end
while.body:
  %inc = add nsw i32 %length.0, 1
  %idxprom1 = sext i32 %length.0 to i64
  %arrayidx2 = getelementptr inbounds i8, ptr %text, i64 %idxprom1
  %1 = load i8, ptr %arrayidx2
  %conv = sext i8 %1 to i32
  call void @model_output(i32 %conv)
  br label %while.cond
while.end:
  call void @model_output(i32 10)
  %add = add nsw i32 %length.0, 1
  ret i32 %add
}
define void @libc_put(ptr %sink, i32 %byte) {
entry:
  %arrayidx = getelementptr inbounds i64, ptr %sink, i64 3
  %0 = load i64, ptr %arrayidx
  %inc = add i64 %0, 1
  store i64 %inc, ptr %arrayidx
  %1 = load i64, ptr %sink
  %tobool = icmp ne i64 %1, 0
  br i1 %tobool, label %if.else, label %if.then
if.then:
  call void @model_output(i32 %byte)
  br label %if.end6
if.else:
  %add = add i64 %0, 1
  %arrayidx2 = getelementptr inbounds i64, ptr %sink, i64 2
  %2 = load i64, ptr %arrayidx2
  %cmp = icmp ult i64 %add, %2
  br i1 %cmp, label %if.then3, label %if.end6
if.then3:
  %conv = trunc i32 %byte to i8
  %arrayidx4 = getelementptr inbounds i64, ptr %sink, i64 1
  %3 = load i64, ptr %arrayidx4
  %4 = inttoptr i64 %3 to ptr
  %arrayidx5 = getelementptr inbounds nuw i8, ptr %4, i64 %0
  store i8 %conv, ptr %arrayidx5
  br label %if.end6
if.end6:
  ret void
}
define void @libc_repeat(ptr %sink, i32 %byte, i32 %count) {
entry:
  br label %while.cond
while.cond:
  %count.addr.0 = phi i32 [ %count, %entry ], [ %dec, %while.body ]
  %dec = add nsw i32 %count.addr.0, -1
  %cmp = icmp sgt i32 %count.addr.0, 0
  br i1 %cmp, label %while.body, label %while.end
while.body:
  call void @libc_put(ptr %sink, i32 %byte)
  br label %while.cond
while.end:
  ret void
}
define void @libc_put_all(ptr %sink, ptr %text, i32 %length) {
entry:
  br label %for.cond
for.cond:
  %i.0 = phi i32 [ 0, %entry ], [ %inc, %for.body ]
  %cmp = icmp slt i32 %i.0, %length
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %idxprom = sext i32 %i.0 to i64
  %arrayidx = getelementptr inbounds i8, ptr %text, i64 %idxprom
  %0 = load i8, ptr %arrayidx
  %conv = sext i8 %0 to i32
  call void @libc_put(ptr %sink, i32 %conv)
  %inc = add nsw i32 %i.0, 1
  br label %for.cond
for.end:
  ret void
}
define void @libc_field(ptr %sink, ptr %prefix, i32 %zeros, ptr %text, i32 %length, i32 %flags, i32 %width) {
entry:
  %call = call i64 @strlen(ptr %prefix)
  %conv = trunc i64 %call to i32
  %sub = sub nsw i32 %width, %conv
  %sub1 = sub nsw i32 %sub, %zeros
  %sub2 = sub nsw i32 %sub1, %length
  %and = and i32 %flags, 17
  %tobool = icmp ne i32 %and, 0
  %.sub2 = select i1 %tobool, i32 0, i32 %sub2
  call void @libc_repeat(ptr %sink, i32 32, i32 %.sub2)
  call void @libc_put_all(ptr %sink, ptr %prefix, i32 %conv)
  %and3 = and i32 %flags, 17
  %cmp = icmp eq i32 %and3, 16
  %cmp5 = icmp sgt i32 %sub2, 0
  %or.cond = select i1 %cmp, i1 %cmp5, i1 false
  %add = add nsw i32 %zeros, %sub2
  %cond10 = select i1 %or.cond, i32 %add, i32 %zeros
  call void @libc_repeat(ptr %sink, i32 48, i32 %cond10)
  call void @libc_put_all(ptr %sink, ptr %text, i32 %length)
  %and11 = and i32 %flags, 1
  %tobool12 = icmp ne i32 %and11, 0
  %cond16 = select i1 %tobool12, i32 %sub2, i32 0
  call void @libc_repeat(ptr %sink, i32 32, i32 %cond16)
  ret void
}
define ptr @libc_sign(i32 %negative, i32 %flags) {
entry:
  %tobool = icmp ne i32 %negative, 0
  br i1 %tobool, label %cond.end7, label %cond.false
cond.false:
  %and = and i32 %flags, 2
  %tobool1 = icmp ne i32 %and, 0
  %and4 = and i32 %flags, 4
  %tobool5 = icmp ne i32 %and4, 0
  %cond = select i1 %tobool5, ptr @.str.2, ptr @.str.3
  %cond6 = select i1 %tobool1, ptr @.str.1, ptr %cond
  br label %cond.end7
cond.end7:
  %cond8 = phi ptr [ %cond6, %cond.false ], [ @.str, %entry ]
  ret ptr %cond8
}
define void @libc_integer(ptr %sink, i64 %value, i32 %bits, i32 %conversion, i32 %flags, i32 %width, i32 %precision) {
entry:
  %digits = alloca [24 x i8]
  %sub = sub nsw i32 64, %bits
  %cmp = icmp eq i32 %conversion, 111
  %or = or i32 %conversion, 32
  %cmp1 = icmp eq i32 %or, 120
  %cond = select i1 %cmp1, i32 16, i32 10
  %cond2 = select i1 %cmp, i32 8, i32 %cond
  %sh_prom = zext i32 %sub to i64
  %shl = shl i64 %value, %sh_prom
  %sh_prom3 = zext i32 %sub to i64
  %shr = lshr i64 %shl, %sh_prom3
  switch i32 %conversion, label %if.end [
    i32 100, label %if.then
    i32 105, label %if.then
  ]
if.then:
  %sh_prom6 = zext i32 %sub to i64
  %shl7 = shl i64 %shr, %sh_prom6
  %sh_prom8 = zext i32 %sub to i64
  %shr9 = ashr i64 %shl7, %sh_prom8
  %cmp10 = icmp slt i64 %shr9, 0
  %conv = zext i1 %cmp10 to i32
  %call = call ptr @libc_sign(i32 %conv, i32 %flags)
  %cmp11 = icmp slt i64 %shr9, 0
  %sub14 = sub i64 0, %shr9
  %cond17 = select i1 %cmp11, i64 %sub14, i64 %shr9
  br label %if.end
if.end:
  %prefix.0 = phi ptr [ %call, %if.then ], [ @.str.3, %entry ]
  %value.addr.0 = phi i64 [ %cond17, %if.then ], [ %shr, %entry ]
  %and = and i32 %flags, 8
  %tobool = icmp ne i32 %and, 0
  %cmp18 = icmp eq i32 %cond2, 16
  %or.cond = and i1 %tobool, %cmp18
  %tobool21 = icmp ne i64 %value.addr.0, 0
  %or.cond1 = select i1 %or.cond, i1 %tobool21, i1 false
  %cmp23 = icmp eq i32 %conversion, 120
  %cond25 = select i1 %cmp23, ptr @.str.4, ptr @.str.5
  %prefix.1 = select i1 %or.cond1, ptr %cond25, ptr %prefix.0
  br label %for.cond
for.cond:
  %first.0 = phi i32 [ 24, %if.end ], [ %dec, %for.body ]
  %value.addr.1 = phi i64 [ %value.addr.0, %if.end ], [ %div, %for.body ]
  %tobool27 = icmp ne i64 %value.addr.1, 0
  br i1 %tobool27, label %for.body, label %for.end
for.body:
  %conv28 = sext i32 %cond2 to i64
  %rem = urem i64 %value.addr.1, %conv28
  %conv29 = trunc i64 %rem to i32
  %cmp30 = icmp slt i32 %conv29, 10
  %sub34 = sub nsw i32 %conversion, 23
  %sub35 = sub nsw i32 %sub34, 10
  %cond37 = select i1 %cmp30, i32 48, i32 %sub35
  %add = add nsw i32 %conv29, %cond37
  %conv38 = trunc i32 %add to i8
  %dec = add nsw i32 %first.0, -1
  %idxprom = sext i32 %dec to i64
  %arrayidx = getelementptr inbounds [24 x i8], ptr %digits, i64 0, i64 %idxprom
  store i8 %conv38, ptr %arrayidx
  %conv39 = sext i32 %cond2 to i64
  %div = udiv i64 %value.addr.1, %conv39
  br label %for.cond
for.end:
  %conv40 = sext i32 %first.0 to i64
  %sub41 = sub i64 24, %conv40
  %conv42 = trunc i64 %sub41 to i32
  %cmp43 = icmp slt i32 %precision, 0
  %.precision = select i1 %cmp43, i32 1, i32 %precision
  %sub49 = sub nsw i32 %.precision, %conv42
  %cmp50 = icmp sle i32 %sub49, 0
  br i1 %cmp50, label %if.then52, label %if.end57
if.then52:
  %and53 = and i32 %flags, 8
  %tobool54 = icmp ne i32 %and53, 0
  %cmp55 = icmp eq i32 %cond2, 8
  %spec.select = select i1 %tobool54, i1 %cmp55, i1 false
  %land.ext = zext i1 %spec.select to i32
  br label %if.end57
if.end57:
  %zeros.0 = phi i32 [ %land.ext, %if.then52 ], [ %sub49, %for.end ]
  %idx.ext = sext i32 %first.0 to i64
  %add.ptr = getelementptr inbounds i8, ptr %digits, i64 %idx.ext
  %cmp58 = icmp slt i32 %precision, 0
  %and62 = and i32 %flags, -17
  %cond64 = select i1 %cmp58, i32 %flags, i32 %and62
  call void @libc_field(ptr %sink, ptr %prefix.1, i32 %zeros.0, ptr %add.ptr, i32 %conv42, i32 %cond64, i32 %width)
  ret void
}
define void @libc_expand(ptr %digits, i64 %significand, i32 %exponent) {
entry:
  call void @llvm.memset.p0.i64(ptr %digits, i8 0, i64 1388, i1 false)
  br label %for.cond
for.cond:
  %first.0 = phi i32 [ 312, %entry ], [ %dec, %for.body ]
  %significand.addr.0 = phi i64 [ %significand, %entry ], [ %div, %for.body ]
  %tobool = icmp ne i64 %significand.addr.0, 0
  br i1 %tobool, label %for.body, label %while.cond
for.body:
  %rem = urem i64 %significand.addr.0, 10
  %conv = trunc i64 %rem to i8
  %dec = add nsw i32 %first.0, -1
  %idxprom = sext i32 %dec to i64
  %arrayidx = getelementptr inbounds i8, ptr %digits, i64 %idxprom
  store i8 %conv, ptr %arrayidx
  %div = udiv i64 %significand.addr.0, 10
  br label %for.cond
while.cond:
  %first.1 = phi i32 [ %first.2, %for.end21 ], [ %first.0, %for.cond ]
  %exponent.addr.0 = phi i32 [ %sub, %for.end21 ], [ %exponent, %for.cond ]
  %cmp = icmp sgt i32 %exponent.addr.0, 0
  br i1 %cmp, label %while.body, label %while.cond22
while.body:
  %cmp2 = icmp slt i32 %exponent.addr.0, 32
  %exponent.addr.0. = select i1 %cmp2, i32 %exponent.addr.0, i32 32
  br label %for.cond4
for.cond4:
  %i.0 = phi i32 [ 311, %while.body ], [ %dec20, %for.body8 ]
  %carry.0 = phi i64 [ 0, %while.body ], [ %div16, %for.body8 ]
  %first.2 = phi i32 [ %first.1, %while.body ], [ %spec.select1, %for.body8 ]
  %cmp5 = icmp sge i32 %i.0, %first.2
  %tobool7 = icmp ne i64 %carry.0, 0
  %spec.select = select i1 %cmp5, i1 true, i1 %tobool7
  br i1 %spec.select, label %for.body8, label %for.end21
for.body8:
  %idxprom9 = sext i32 %i.0 to i64
  %arrayidx10 = getelementptr inbounds i8, ptr %digits, i64 %idxprom9
  %0 = load i8, ptr %arrayidx10
  %conv11 = sext i8 %0 to i64
  %sh_prom = zext i32 %exponent.addr.0. to i64
  %shl = shl i64 %conv11, %sh_prom
  %add = add i64 %carry.0, %shl
  %rem12 = urem i64 %add, 10
  %conv13 = trunc i64 %rem12 to i8
  %idxprom14 = sext i32 %i.0 to i64
  %arrayidx15 = getelementptr inbounds i8, ptr %digits, i64 %idxprom14
  store i8 %conv13, ptr %arrayidx15
  %div16 = udiv i64 %add, 10
  %cmp17 = icmp slt i32 %i.0, %first.2
  %spec.select1 = select i1 %cmp17, i32 %i.0, i32 %first.2
  %dec20 = add nsw i32 %i.0, -1
  br label %for.cond4
for.end21:
  %sub = sub nsw i32 %exponent.addr.0, %exponent.addr.0.
  br label %while.cond
while.cond22:
  %end.0 = phi i32 [ %end.1, %for.end60 ], [ 312, %while.cond ]
  %exponent.addr.1 = phi i32 [ %add61, %for.end60 ], [ %exponent.addr.0, %while.cond ]
  %cmp23 = icmp slt i32 %exponent.addr.1, 0
  br i1 %cmp23, label %while.body25, label %while.end62
while.body25:
  %sub27 = sub nsw i32 0, %exponent.addr.1
  %cmp28 = icmp slt i32 %sub27, 32
  %sub31 = sub nsw i32 0, %exponent.addr.1
  %cond34 = select i1 %cmp28, i32 %sub31, i32 32
  br label %for.cond36
for.cond36:
  %rest.0 = phi i64 [ 0, %while.body25 ], [ %and, %for.body42 ]
  %end.1 = phi i32 [ %end.0, %while.body25 ], [ %spec.select3, %for.body42 ]
  %i35.0 = phi i32 [ %first.1, %while.body25 ], [ %inc, %for.body42 ]
  %cmp37 = icmp slt i32 %i35.0, %end.1
  %tobool40 = icmp ne i64 %rest.0, 0
  %spec.select2 = select i1 %cmp37, i1 true, i1 %tobool40
  br i1 %spec.select2, label %for.body42, label %for.end60
for.body42:
  %mul = mul i64 10, %rest.0
  %idxprom43 = sext i32 %i35.0 to i64
  %arrayidx44 = getelementptr inbounds i8, ptr %digits, i64 %idxprom43
  %1 = load i8, ptr %arrayidx44
  %conv45 = sext i8 %1 to i64
  %add46 = add i64 %mul, %conv45
  %sh_prom47 = zext i32 %cond34 to i64
  %shr = lshr i64 %add46, %sh_prom47
  %conv48 = trunc i64 %shr to i8
  %idxprom49 = sext i32 %i35.0 to i64
  %arrayidx50 = getelementptr inbounds i8, ptr %digits, i64 %idxprom49
  store i8 %conv48, ptr %arrayidx50
  %sh_prom51 = zext i32 %cond34 to i64
  %shl52 = shl i64 1, %sh_prom51
  %sub53 = sub i64 %shl52, 1
  %and = and i64 %add46, %sub53
  %cmp54 = icmp sge i32 %i35.0, %end.1
  %add57 = add nsw i32 %i35.0, 1
  %spec.select3 = select i1 %cmp54, i32 %add57, i32 %end.1
  %inc = add nsw i32 %i35.0, 1
  br label %for.cond36
for.end60:
  %add61 = add nsw i32 %exponent.addr.1, %cond34
  br label %while.cond22
while.end62:
  ret void
}
define void @libc_round(ptr %digits, i32 %end) {
entry:
  %cmp = icmp sge i32 %end, 1388
  br i1 %cmp, label %for.end40, label %if.end
if.end:
  %sub = sub nsw i32 %end, 1
  %idxprom = sext i32 %sub to i64
  %arrayidx = getelementptr inbounds i8, ptr %digits, i64 %idxprom
  %0 = load i8, ptr %arrayidx
  %conv = sext i8 %0 to i32
  %and = and i32 %conv, 1
  %add = add nsw i32 %end, 1
  br label %for.cond
for.cond:
  %i.0 = phi i32 [ %add, %if.end ], [ %inc, %for.body ]
  %beyond.0 = phi i32 [ %and, %if.end ], [ %conv5, %for.body ]
  %cmp1 = icmp slt i32 %i.0, 1388
  %tobool = icmp ne i32 %beyond.0, 0
  %lnot = xor i1 %tobool, true
  %1 = select i1 %cmp1, i1 %lnot, i1 false
  br i1 %1, label %for.body, label %for.end
for.body:
  %idxprom3 = sext i32 %i.0 to i64
  %arrayidx4 = getelementptr inbounds i8, ptr %digits, i64 %idxprom3
  %2 = load i8, ptr %arrayidx4
  %conv5 = sext i8 %2 to i32
  %inc = add nsw i32 %i.0, 1
  br label %for.cond
for.end:
  %idxprom6 = sext i32 %end to i64
  %arrayidx7 = getelementptr inbounds i8, ptr %digits, i64 %idxprom6
  %3 = load i8, ptr %arrayidx7
  %conv8 = sext i8 %3 to i32
  %cmp9 = icmp sgt i32 %conv8, 5
  br i1 %cmp9, label %lor.end, label %lor.rhs
lor.rhs:
  %idxprom11 = sext i32 %end to i64
  %arrayidx12 = getelementptr inbounds i8, ptr %digits, i64 %idxprom11
  %4 = load i8, ptr %arrayidx12
  %conv13 = sext i8 %4 to i32
  %cmp14 = icmp eq i32 %conv13, 5
  %tobool17 = icmp ne i32 %beyond.0, 0
  %spec.select = select i1 %cmp14, i1 %tobool17, i1 false
  br label %lor.end
lor.end:
  %5 = phi i1 [ true, %for.end ], [ %spec.select, %lor.rhs ]
  %lor.ext = zext i1 %5 to i32
  %idx.ext = sext i32 %end to i64
  %add.ptr = getelementptr inbounds i8, ptr %digits, i64 %idx.ext
  %sub19 = sub nsw i32 1388, %end
  %conv20 = sext i32 %sub19 to i64
  call void @llvm.memset.p0.i64(ptr %add.ptr, i8 0, i64 %conv20, i1 false)
  %sub22 = sub nsw i32 %end, 1
  br label %for.cond23
for.cond23:
  %carry.0 = phi i32 [ %lor.ext, %lor.end ], [ %conv30, %cond.end ]
  %i21.0 = phi i32 [ %sub22, %lor.end ], [ %dec, %cond.end ]
  %tobool24 = icmp ne i32 %carry.0, 0
  br i1 %tobool24, label %for.body25, label %for.end40
for.body25:
  %idxprom26 = sext i32 %i21.0 to i64
  %arrayidx27 = getelementptr inbounds i8, ptr %digits, i64 %idxprom26
  %6 = load i8, ptr %arrayidx27
  %conv28 = sext i8 %6 to i32
  %cmp29 = icmp eq i32 %conv28, 9
  %conv30 = zext i1 %cmp29 to i32
  br i1 %cmp29, label %cond.end, label %cond.false
cond.false:
  %idxprom32 = sext i32 %i21.0 to i64
  %arrayidx33 = getelementptr inbounds i8, ptr %digits, i64 %idxprom32
  %7 = load i8, ptr %arrayidx33
  %conv34 = sext i8 %7 to i32
  %add35 = add nsw i32 %conv34, 1
  br label %cond.end
cond.end:
  %cond = phi i32 [ %add35, %cond.false ], [ 0, %for.body25 ]
  %conv36 = trunc i32 %cond to i8
  %idxprom37 = sext i32 %i21.0 to i64
  %arrayidx38 = getelementptr inbounds i8, ptr %digits, i64 %idxprom37
  store i8 %conv36, ptr %arrayidx38
  %dec = add nsw i32 %i21.0, -1
  br label %for.cond23
for.end40:
  ret void
}
define i32 @libc_leading_digit(ptr %digits) {
entry:
  br label %for.cond
for.cond:
  %i.0 = phi i32 [ 0, %entry ], [ %inc, %for.inc ]
  %cmp = icmp slt i32 %i.0, 1388
  br i1 %cmp, label %for.body, label %return
for.body:
  %idxprom = sext i32 %i.0 to i64
  %arrayidx = getelementptr inbounds i8, ptr %digits, i64 %idxprom
  %0 = load i8, ptr %arrayidx
  %tobool = icmp ne i8 %0, 0
  br i1 %tobool, label %return, label %for.inc
for.inc:
  %inc = add nsw i32 %i.0, 1
  br label %for.cond
return:
  %retval.0 = phi i32 [ %i.0, %for.body ], [ 311, %for.cond ]
  ret i32 %retval.0
}
define void @libc_float(ptr %sink, i64 %bits, i32 %conversion, i32 %flags, i32 %width, i32 %precision) {
entry:
  %digits = alloca [1388 x i8]
  %text = alloca [1396 x i8]
  %shr = lshr i64 %bits, 63
  %conv = trunc i64 %shr to i32
  %call = call ptr @libc_sign(i32 %conv, i32 %flags)
  %or = or i32 %conversion, 32
  %cmp = icmp ne i32 %conversion, %or
  %shr2 = lshr i64 %bits, 52
  %and = and i64 %shr2, 2047
  %conv3 = trunc i64 %and to i32
  %shl = shl i64 %bits, 12
  %shr4 = lshr i64 %shl, 12
  %cmp5 = icmp eq i32 %conv3, 2047
  br i1 %cmp5, label %if.then, label %if.end
if.then:
  %tobool = icmp ne i64 %shr4, 0
  %cond = select i1 %cmp, ptr @.str.6, ptr @.str.7
  %cond9 = select i1 %cmp, ptr @.str.8, ptr @.str.9
  %cond10 = select i1 %tobool, ptr %cond, ptr %cond9
  %and11 = and i32 %flags, 1
  call void @libc_field(ptr %sink, ptr %call, i32 0, ptr %cond10, i32 3, i32 %and11, i32 %width)
  br label %return
if.end:
  %cmp12 = icmp slt i32 %precision, 0
  %spec.select = select i1 %cmp12, i32 6, i32 %precision
  %cmp16 = icmp sgt i32 %spec.select, 1074
  br i1 %cmp16, label %if.then18, label %if.end19
if.then18:
  call void @model_bad_format()
  br label %if.end19
if.end19:
  %cmp20 = icmp eq i32 %or, 103
  %cmp22 = icmp sgt i32 %spec.select, 0
  %or.cond = and i1 %cmp20, %cmp22
  %dec = add nsw i32 %spec.select, -1
  %precision.addr.1 = select i1 %or.cond, i32 %dec, i32 %spec.select
  %tobool26 = icmp ne i32 %conv3, 0
  %or28 = or i64 %shr4, 4503599627370496
  %cond31 = select i1 %tobool26, i64 %or28, i64 %shr4
  %tobool32 = icmp ne i32 %conv3, 0
  %cond36 = select i1 %tobool32, i32 %conv3, i32 1
  %sub = sub nsw i32 %cond36, 1075
  call void @libc_expand(ptr %digits, i64 %cond31, i32 %sub)
  %cmp38 = icmp eq i32 %or, 102
  br i1 %cmp38, label %cond.end44, label %cond.false41
cond.false41:
  %call43 = call i32 @libc_leading_digit(ptr %digits)
  %add = add nsw i32 %call43, 1
  br label %cond.end44
cond.end44:
  %cond45 = phi i32 [ %add, %cond.false41 ], [ 312, %if.end19 ]
  %add46 = add nsw i32 %cond45, %precision.addr.1
  call void @libc_round(ptr %digits, i32 %add46)
  %call48 = call i32 @libc_leading_digit(ptr %digits)
  %sub49 = sub nsw i32 311, %call48
  switch i32 %or, label %land.end [
    i32 101, label %lor.end59
    i32 103, label %land.rhs
  ]
land.rhs:
  %cmp54 = icmp slt i32 %sub49, -4
  %cmp57 = icmp sgt i32 %sub49, %precision.addr.1
  %spec.select1 = select i1 %cmp54, i1 true, i1 %cmp57
  br label %lor.end59
land.end:
  br label %lor.end59
lor.end59:
  %0 = phi i1 [ true, %cond.end44 ], [ %spec.select1, %land.rhs ], [ false, %land.end ]
  %add62 = add nsw i32 %call48, 1
  %cond65 = select i1 %0, i32 %add62, i32 312
  %cmp66 = icmp eq i32 %or, 102
  %add70 = add nsw i32 %call48, 1
  %cond72 = select i1 %cmp66, i32 312, i32 %add70
  %add73 = add nsw i32 %cond72, %precision.addr.1
  %cmp74 = icmp ne i32 %or, 103
  %and77 = and i32 %flags, 8
  %tobool78 = icmp ne i32 %and77, 0
  %or.cond2 = or i1 %cmp74, %tobool78
  br i1 %or.cond2, label %if.end92, label %while.cond
while.cond:
  %end.1 = phi i32 [ %dec91, %while.body ], [ %add73, %lor.end59 ]
  %cmp80 = icmp sgt i32 %end.1, %cond65
  br i1 %cmp80, label %land.rhs82, label %if.end92
land.rhs82:
  %cmp83 = icmp sgt i32 %end.1, 1388
  br i1 %cmp83, label %while.body, label %lor.rhs85
lor.rhs85:
  %sub86 = sub nsw i32 %end.1, 1
  %idxprom = sext i32 %sub86 to i64
  %arrayidx = getelementptr inbounds [1388 x i8], ptr %digits, i64 0, i64 %idxprom
  %1 = load i8, ptr %arrayidx
  %tobool87 = icmp ne i8 %1, 0
  %lnot = xor i1 %tobool87, true
  br i1 %lnot, label %while.body, label %if.end92
while.body:
  %dec91 = add nsw i32 %end.1, -1
  br label %while.cond
if.end92:
  %end.0 = phi i32 [ %add73, %lor.end59 ], [ %end.1, %while.cond ], [ %end.1, %lor.rhs85 ]
  %cmp93 = icmp slt i32 %call48, %cond65
  %sub97 = sub nsw i32 %cond65, 1
  %cond99 = select i1 %cmp93, i32 %call48, i32 %sub97
  br label %for.cond
for.cond:
  %length.0 = phi i32 [ 0, %if.end92 ], [ %length.1, %for.inc ]
  %i.0 = phi i32 [ %cond99, %if.end92 ], [ %inc128, %for.inc ]
  %cmp100 = icmp slt i32 %i.0, %end.0
  br i1 %cmp100, label %for.body, label %for.end
for.body:
  %cmp102 = icmp slt i32 %i.0, 1388
  br i1 %cmp102, label %cond.true104, label %cond.end109
cond.true104:
  %idxprom105 = sext i32 %i.0 to i64
  %arrayidx106 = getelementptr inbounds [1388 x i8], ptr %digits, i64 0, i64 %idxprom105
  %2 = load i8, ptr %arrayidx106
  %conv107 = sext i8 %2 to i32
  br label %cond.end109
cond.end109:
  %cond110 = phi i32 [ %conv107, %cond.true104 ], [ 0, %for.body ]
  %add111 = add nsw i32 48, %cond110
  %conv112 = trunc i32 %add111 to i8
  %inc = add nsw i32 %length.0, 1
  %idxprom113 = sext i32 %length.0 to i64
  %arrayidx114 = getelementptr inbounds [1396 x i8], ptr %text, i64 0, i64 %idxprom113
  store i8 %conv112, ptr %arrayidx114
  %add115 = add nsw i32 %i.0, 1
  %cmp116 = icmp eq i32 %add115, %cond65
  br i1 %cmp116, label %land.lhs.true118, label %for.inc
land.lhs.true118:
  %cmp119 = icmp sgt i32 %end.0, %cond65
  %and121 = and i32 %flags, 8
  %tobool122 = icmp ne i32 %and121, 0
  %or.cond3 = or i1 %cmp119, %tobool122
  br i1 %or.cond3, label %if.then123, label %for.inc
if.then123:
  %inc124 = add nsw i32 %inc, 1
  %idxprom125 = sext i32 %inc to i64
  %arrayidx126 = getelementptr inbounds [1396 x i8], ptr %text, i64 0, i64 %idxprom125
  store i8 46, ptr %arrayidx126
  br label %for.inc
for.inc:
  %length.1 = phi i32 [ %inc124, %if.then123 ], [ %inc, %land.lhs.true118 ], [ %inc, %cond.end109 ]
  %inc128 = add nsw i32 %i.0, 1
  br label %for.cond
for.end:
  br i1 %0, label %if.then130, label %if.end165
if.then130:
  %cond132 = select i1 %cmp, i32 69, i32 101
  %conv133 = trunc i32 %cond132 to i8
  %inc134 = add nsw i32 %length.0, 1
  %idxprom135 = sext i32 %length.0 to i64
  %arrayidx136 = getelementptr inbounds [1396 x i8], ptr %text, i64 0, i64 %idxprom135
  store i8 %conv133, ptr %arrayidx136
  %cmp137 = icmp slt i32 %sub49, 0
  %cond139 = select i1 %cmp137, i32 45, i32 43
  %conv140 = trunc i32 %cond139 to i8
  %inc141 = add nsw i32 %inc134, 1
  %idxprom142 = sext i32 %inc134 to i64
  %arrayidx143 = getelementptr inbounds [1396 x i8], ptr %text, i64 0, i64 %idxprom142
  store i8 %conv140, ptr %arrayidx143
  %3 = call i32 @llvm.abs.i32(i32 %sub49, i1 true)
  %cmp144 = icmp sge i32 %3, 100
  br i1 %cmp144, label %if.then146, label %if.end152
if.then146:
  %div = sdiv i32 %3, 100
  %add147 = add nsw i32 48, %div
  %conv148 = trunc i32 %add147 to i8
  %inc149 = add nsw i32 %inc141, 1
  %idxprom150 = sext i32 %inc141 to i64
  %arrayidx151 = getelementptr inbounds [1396 x i8], ptr %text, i64 0, i64 %idxprom150
  store i8 %conv148, ptr %arrayidx151
  br label %if.end152
if.end152:
  %length.3 = phi i32 [ %inc149, %if.then146 ], [ %inc141, %if.then130 ]
  %div153 = sdiv i32 %3, 10
  %rem = srem i32 %div153, 10
  %add154 = add nsw i32 48, %rem
  %conv155 = trunc i32 %add154 to i8
  %inc156 = add nsw i32 %length.3, 1
  %idxprom157 = sext i32 %length.3 to i64
  %arrayidx158 = getelementptr inbounds [1396 x i8], ptr %text, i64 0, i64 %idxprom157
  store i8 %conv155, ptr %arrayidx158
  %rem159 = srem i32 %3, 10
  %add160 = add nsw i32 48, %rem159
  %conv161 = trunc i32 %add160 to i8
  %inc162 = add nsw i32 %inc156, 1
  %idxprom163 = sext i32 %inc156 to i64
  %arrayidx164 = getelementptr inbounds [1396 x i8], ptr %text, i64 0, i64 %idxprom163
  store i8 %conv161, ptr %arrayidx164
  br label %if.end165
if.end165:
  %length.2 = phi i32 [ %inc162, %if.end152 ], [ %length.0, %for.end ]
  call void @libc_field(ptr %sink, ptr %call, i32 0, ptr %text, i32 %length.2, i32 %flags, i32 %width)
  br label %return
return:
  ret void
}
declare void @model_bad_format()
define i32 @libc_amount(ptr %format, ptr %list) {
entry:
  %0 = load ptr, ptr %format
  %1 = load i8, ptr %0
  %conv = sext i8 %1 to i32
  %cmp = icmp eq i32 %conv, 42
  br i1 %cmp, label %if.then, label %for.cond
if.then:
  %2 = load ptr, ptr %format
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %2, i32 1
  store ptr %incdec.ptr, ptr %format
  %call = call i32 @model_next_int(ptr %list)
  br label %return
for.cond:
  %amount.0 = phi i32 [ %sub, %for.body ], [ 0, %entry ]
  %3 = load ptr, ptr %format
  %4 = load i8, ptr %3
  %conv2 = sext i8 %4 to i32
  %call3 = call i32 @isdigit(i32 %conv2)
  %tobool = icmp ne i32 %call3, 0
  br i1 %tobool, label %for.body, label %return
for.body:
  %mul = mul nsw i32 10, %amount.0
  %5 = load ptr, ptr %format
  %6 = load i8, ptr %5
  %conv4 = sext i8 %6 to i32
  %add = add nsw i32 %mul, %conv4
  %sub = sub nsw i32 %add, 48
  %7 = load ptr, ptr %format
  %incdec.ptr5 = getelementptr inbounds nuw i8, ptr %7, i32 1
  store ptr %incdec.ptr5, ptr %format
  br label %for.cond
return:
  %retval.0 = phi i32 [ %call, %if.then ], [ %amount.0, %for.cond ]
  ret i32 %retval.0
}
declare i32 @model_next_int(ptr)
define i32 @libc_modifier(ptr %format) {
entry:
  %0 = load ptr, ptr %format
  %1 = load i8, ptr %0
  %tobool = icmp ne i8 %1, 0
  br i1 %tobool, label %lor.lhs.false, label %return
lor.lhs.false:
  %2 = load i8, ptr %0
  %conv = sext i8 %2 to i32
  %call = call ptr @strchr(ptr @.str.10, i32 %conv)
  %tobool1 = icmp ne ptr %call, null
  br i1 %tobool1, label %if.end, label %return
if.end:
  %arrayidx = getelementptr inbounds i8, ptr %0, i64 1
  %3 = load i8, ptr %arrayidx
  %conv2 = sext i8 %3 to i32
  %4 = load i8, ptr %0
  %conv4 = sext i8 %4 to i32
  %cmp = icmp eq i32 %conv2, %conv4
  %conv5 = zext i1 %cmp to i32
  %add.ptr = getelementptr inbounds i8, ptr %0, i64 1
  %idx.ext = sext i32 %conv5 to i64
  %add.ptr6 = getelementptr inbounds i8, ptr %add.ptr, i64 %idx.ext
  store ptr %add.ptr6, ptr %format
  %5 = load i8, ptr %0
  %conv7 = sext i8 %5 to i32
  %cmp8 = icmp eq i32 %conv7, 104
  br i1 %cmp8, label %if.then10, label %if.end12
if.then10:
  %cond = select i1 %cmp, i32 8, i32 16
  br label %return
if.end12:
  %6 = load i8, ptr %0
  %conv13 = sext i8 %6 to i32
  %cmp14 = icmp eq i32 %conv13, 108
  br i1 %cmp14, label %if.then16, label %if.end20
if.then16:
  br i1 %cmp, label %return, label %cond.false
cond.false:
  %call18 = call i32 @model_long_bits()
  br label %return
if.end20:
  %7 = load i8, ptr %0
  %conv21 = sext i8 %7 to i32
  %cmp22 = icmp eq i32 %conv21, 106
  br i1 %cmp22, label %return, label %cond.false25
cond.false25:
  %call26 = call i32 @model_pointer_bits()
  br label %return
return:
  %retval.0 = phi i32 [ %cond, %if.then10 ], [ 0, %entry ], [ 64, %if.then16 ], [ 0, %lor.lhs.false ], [ %call18, %cond.false ], [ %call26, %cond.false25 ], [ 64, %if.end20 ]
  ret i32 %retval.0
}
declare i32 @model_pointer_bits()
define ptr @libc_convert(ptr %sink, ptr %format, ptr %list) {
entry:
  %format.addr = alloca ptr
  %value35 = alloca double
  %byte = alloca i8
  store ptr %format, ptr %format.addr
  br label %for.cond
for.cond:
  %flag.0 = phi ptr [ undef, %entry ], [ %call, %for.body ]
  %flags.0 = phi i32 [ 0, %entry ], [ %or, %for.body ]
  %0 = load ptr, ptr %format.addr
  %1 = load i8, ptr %0
  %conv = sext i8 %1 to i32
  %tobool = icmp ne i32 %conv, 0
  br i1 %tobool, label %land.rhs, label %for.end
land.rhs:
  %2 = load ptr, ptr %format.addr
  %3 = load i8, ptr %2
  %conv1 = sext i8 %3 to i32
  %call = call ptr @strchr(ptr @.str.11, i32 %conv1)
  %tobool2 = icmp ne ptr %call, null
  br i1 %tobool2, label %for.body, label %for.end
for.body:
  %sub.ptr.lhs.cast = ptrtoint ptr %call to i64
  %sub.ptr.sub = sub i64 %sub.ptr.lhs.cast, ptrtoint (ptr @.str.11 to i64)
  %conv3 = trunc i64 %sub.ptr.sub to i32
  %shl = shl i32 1, %conv3
  %or = or i32 %flags.0, %shl
  %4 = load ptr, ptr %format.addr
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %4, i32 1
  store ptr %incdec.ptr, ptr %format.addr
  br label %for.cond
for.end:
  %call4 = call i32 @libc_amount(ptr %format.addr, ptr %list)
  %cmp = icmp slt i32 %call4, 0
  %or6 = or i32 %flags.0, 1
  %sub = sub nsw i32 0, %call4
  %flags.1 = select i1 %cmp, i32 %or6, i32 %flags.0
  %width.0 = select i1 %cmp, i32 %sub, i32 %call4
  %5 = load ptr, ptr %format.addr
  %6 = load i8, ptr %5
  %conv7 = sext i8 %6 to i32
  %cmp8 = icmp eq i32 %conv7, 46
  br i1 %cmp8, label %if.then10, label %if.end13
if.then10:
  %7 = load ptr, ptr %format.addr
  %incdec.ptr11 = getelementptr inbounds nuw i8, ptr %7, i32 1
  store ptr %incdec.ptr11, ptr %format.addr
  %call12 = call i32 @libc_amount(ptr %format.addr, ptr %list)
  br label %if.end13
if.end13:
  %precision.0 = phi i32 [ %call12, %if.then10 ], [ -1, %for.end ]
  %call14 = call i32 @libc_modifier(ptr %format.addr)
  %8 = load ptr, ptr %format.addr
  %9 = load i8, ptr %8
  %conv15 = sext i8 %9 to i32
  %tobool16 = icmp ne i32 %conv15, 0
  br i1 %tobool16, label %if.end18, label %if.then17
if.then17:
  call void @model_bad_format()
  br label %if.end18
if.end18:
  %call19 = call ptr @strchr(ptr @.str.12, i32 %conv15)
  %tobool20 = icmp ne ptr %call19, null
  br i1 %tobool20, label %if.then21, label %if.else
if.then21:
  %cmp22 = icmp eq i32 %call14, 64
  br i1 %cmp22, label %cond.true, label %cond.false
cond.true:
  %call24 = call i64 @model_next_long_long(ptr %list)
  br label %cond.end
cond.false:
  %call25 = call i32 @model_next_int(ptr %list)
  %conv26 = sext i32 %call25 to i64
  br label %cond.end
cond.end:
  %cond = phi i64 [ %call24, %cond.true ], [ %conv26, %cond.false ]
  %tobool27 = icmp ne i32 %call14, 0
  %call14. = select i1 %tobool27, i32 %call14, i32 32
  call void @libc_integer(ptr %sink, i64 %cond, i32 %call14., i32 %conv15, i32 %flags.1, i32 %width.0, i32 %precision.0)
  br label %if.end76
if.else:
  %call32 = call ptr @strchr(ptr @.str.13, i32 %conv15)
  %tobool33 = icmp ne ptr %call32, null
  br i1 %tobool33, label %if.then34, label %if.else37
if.then34:
  %call36 = call double @model_next_double(ptr %list)
  store double %call36, ptr %value35
  %10 = load i64, ptr %value35
  call void @libc_float(ptr %sink, i64 %10, i32 %conv15, i32 %flags.1, i32 %width.0, i32 %precision.0)
  br label %if.end76
if.else37:
  %cmp38 = icmp ne i32 %conv15, 115
  %tobool40 = icmp ne i32 %call14, 0
  %or.cond = select i1 %cmp38, i1 true, i1 %tobool40
  br i1 %or.cond, label %if.else46, label %if.then41
if.then41:
  %call42 = call ptr @model_next_pointer(ptr %list)
  %conv43 = zext i32 %precision.0 to i64
  %call44 = call i64 @strnlen(ptr %call42, i64 %conv43)
  %conv45 = trunc i64 %call44 to i32
  %and = and i32 %flags.1, 1
  call void @libc_field(ptr %sink, ptr @.str.3, i32 0, ptr %call42, i32 %conv45, i32 %and, i32 %width.0)
  br label %if.end76
if.else46:
  %cmp47 = icmp ne i32 %conv15, 99
  %tobool50 = icmp ne i32 %call14, 0
  %or.cond1 = select i1 %cmp47, i1 true, i1 %tobool50
  br i1 %or.cond1, label %if.else55, label %if.then51
if.then51:
  %call52 = call i32 @model_next_int(ptr %list)
  %conv53 = trunc i32 %call52 to i8
  store i8 %conv53, ptr %byte
  %and54 = and i32 %flags.1, 1
  call void @libc_field(ptr %sink, ptr @.str.3, i32 0, ptr %byte, i32 1, i32 %and54, i32 %width.0)
  br label %if.end76
if.else55:
  switch i32 %conv15, label %if.else70 [
    i32 112, label %if.then58
    i32 37, label %if.then69
  ]
if.then58:
  %call59 = call ptr @model_next_pointer(ptr %list)
  %11 = ptrtoint ptr %call59 to i64
  %tobool60 = icmp ne i64 %11, 0
  br i1 %tobool60, label %if.then61, label %if.else63
if.then61:
  %or62 = or i32 %flags.1, 8
  call void @libc_integer(ptr %sink, i64 %11, i32 64, i32 120, i32 %or62, i32 %width.0, i32 %precision.0)
  br label %if.end76
if.else63:
  %and64 = and i32 %flags.1, 1
  call void @libc_field(ptr %sink, ptr @.str.3, i32 0, ptr @.str.14, i32 5, i32 %and64, i32 %width.0)
  br label %if.end76
if.then69:
  call void @libc_put(ptr %sink, i32 37)
  br label %if.end76
if.else70:
  call void @model_bad_format()
  br label %if.end76
if.end76:
  %12 = load ptr, ptr %format.addr
  %add.ptr = getelementptr inbounds i8, ptr %12, i64 1
  ret ptr %add.ptr
}
declare i64 @model_next_long_long(ptr)
declare double @model_next_double(ptr)
declare ptr @model_next_pointer(ptr)
define i32 @libc_format(i32 %to_buffer, ptr %buffer, i64 %room, ptr %format, ptr %list) {
entry:
  %sink = alloca [4 x i64]
  %conv = sext i32 %to_buffer to i64
  store i64 %conv, ptr %sink
  %0 = ptrtoint ptr %buffer to i64
  %arrayidx1 = getelementptr inbounds [4 x i64], ptr %sink, i64 0, i64 1
  store i64 %0, ptr %arrayidx1
  %arrayidx2 = getelementptr inbounds [4 x i64], ptr %sink, i64 0, i64 2
  store i64 %room, ptr %arrayidx2
  %arrayidx3 = getelementptr inbounds [4 x i64], ptr %sink, i64 0, i64 3
  store i64 0, ptr %arrayidx3
  br label %while.cond
while.cond:
  %format.addr.0 = phi ptr [ %format, %entry ], [ %format.addr.1, %if.end ]
  %1 = load i8, ptr %format.addr.0
  %tobool = icmp ne i8 %1, 0
  br i1 %tobool, label %while.body, label %while.end
while.body:
  %2 = load i8, ptr %format.addr.0
  %conv4 = sext i8 %2 to i32
  %cmp = icmp eq i32 %conv4, 37
  br i1 %cmp, label %if.then, label %if.else
if.then:
  %add.ptr = getelementptr inbounds i8, ptr %format.addr.0, i64 1
  %call = call ptr @libc_convert(ptr %sink, ptr %add.ptr, ptr %list)
  br label %if.end
if.else:
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %format.addr.0, i32 1
  %3 = load i8, ptr %format.addr.0
  %conv7 = sext i8 %3 to i32
  call void @libc_put(ptr %sink, i32 %conv7)
  br label %if.end
if.end:
  %format.addr.1 = phi ptr [ %call, %if.then ], [ %incdec.ptr, %if.else ]
  br label %while.cond
while.end:
  %tobool8 = icmp ne i64 %room, 0
  br i1 %tobool8, label %if.then9, label %if.end15
if.then9:
  %arrayidx10 = getelementptr inbounds [4 x i64], ptr %sink, i64 0, i64 3
  %4 = load i64, ptr %arrayidx10
  %cmp11 = icmp ult i64 %4, %room
  %arrayidx13 = getelementptr inbounds [4 x i64], ptr %sink, i64 0, i64 3
  %5 = load i64, ptr %arrayidx13
  %sub = sub i64 %room, 1
  %cond = select i1 %cmp11, i64 %5, i64 %sub
  %arrayidx14 = getelementptr inbounds nuw i8, ptr %buffer, i64 %cond
  store i8 0, ptr %arrayidx14
  br label %if.end15
if.end15:
  %arrayidx16 = getelementptr inbounds [4 x i64], ptr %sink, i64 0, i64 3
  %6 = load i64, ptr %arrayidx16
  %conv17 = trunc i64 %6 to i32
  ret i32 %conv17
}
define i32 @printf(ptr %format, ...) {
entry:
  %0 = alloca i8, i64 24
  call void @model_start_list(ptr %0)
  %call = call i32 @libc_format(i32 0, ptr null, i64 0, ptr %format, ptr %0)
  ret i32 %call
}
declare void @model_start_list(ptr)
define i32 @vprintf(ptr %format, ptr %list) {
entry:
  %list.addr = alloca ptr
  store ptr %list, ptr %list.addr
  %call = call ptr @model_list_in_parameter(ptr %list.addr)
  %call1 = call i32 @libc_format(i32 0, ptr null, i64 0, ptr %format, ptr %call)
  ret i32 %call1
}
declare ptr @model_list_in_parameter(ptr)
define i32 @sprintf(ptr %buffer, ptr %format, ...) {
entry:
  %0 = alloca i8, i64 24
  call void @model_start_list(ptr %0)
  %call = call i32 @libc_format(i32 1, ptr %buffer, i64 -1, ptr %format, ptr %0)
  ret i32 %call
}
define i32 @vsprintf(ptr %buffer, ptr %format, ptr %list) {
entry:
  %list.addr = alloca ptr
  store ptr %list, ptr %list.addr
  %call = call ptr @model_list_in_parameter(ptr %list.addr)
  %call1 = call i32 @libc_format(i32 1, ptr %buffer, i64 -1, ptr %format, ptr %call)
  ret i32 %call1
}
define i32 @snprintf(ptr %buffer, i64 %room, ptr %format, ...) {
entry:
  %0 = alloca i8, i64 24
  call void @model_start_list(ptr %0)
  %call = call i32 @libc_format(i32 1, ptr %buffer, i64 %room, ptr %format, ptr %0)
  ret i32 %call
}
define i32 @vsnprintf(ptr %buffer, i64 %room, ptr %format, ptr %list) {
entry:
  %list.addr = alloca ptr
  store ptr %list, ptr %list.addr
  %call = call ptr @model_list_in_parameter(ptr %list.addr)
  %call1 = call i32 @libc_format(i32 1, ptr %buffer, i64 %room, ptr %format, ptr %call)
  ret i32 %call1
}
define i32 @libc_is_recorded(ptr %stream) {
entry:
  %cmp = icmp ne ptr %stream, @libc_streams
  %cmp1 = icmp ne ptr %stream, getelementptr inbounds (i8, ptr @libc_streams, i64 1)
  %or.cond = select i1 %cmp, i1 %cmp1, i1 false
  br i1 %or.cond, label %if.then, label %if.end
if.then:
  call void @model_bad_stream()
  br label %if.end
if.end:
  %cmp2 = icmp eq ptr %stream, @libc_streams
  %conv = zext i1 %cmp2 to i32
  ret i32 %conv
}
declare void @model_bad_stream()
define i32 @fputc(i32 %byte, ptr %stream) {
entry:
  %call = call i32 @libc_is_recorded(ptr %stream)
  %tobool = icmp ne i32 %call, 0
  br i1 %tobool, label %cond.true, label %cond.false
cond.true:
  %call1 = call i32 @putchar(i32 %byte)
  br label %cond.end
cond.false:
  %and = and i32 %byte, 255
  br label %cond.end
cond.end:
  %cond = phi i32 [ %call1, %cond.true ], [ %and, %cond.false ]
  ret i32 %cond
}
define i32 @putc(i32 %byte, ptr %stream) {
entry:
  %call = call i32 @fputc(i32 %byte, ptr %stream)
  ret i32 %call
}
define i32 @fflush(ptr %stream) {
entry:
  ret i32 0
}
define i64 @fwrite(ptr %bytes, i64 %each, i64 %count, ptr %stream) {
entry:
  %call = call i32 @libc_is_recorded(ptr %stream)
  %tobool = icmp ne i32 %call, 0
  br i1 %tobool, label %for.cond, label %if.end
for.cond:
  %i.0 = phi i64 [ %inc, %for.body ], [ 0, %entry ]
  %mul = mul i64 %each, %count
  %cmp = icmp ult i64 %i.0, %mul
  br i1 %cmp, label %for.body, label %if.end
for.body:
  %arrayidx = getelementptr inbounds nuw i8, ptr %bytes, i64 %i.0
  %0 = load i8, ptr %arrayidx
  %conv = sext i8 %0 to i32
  call void @model_output(i32 %conv)
  %inc = add i64 %i.0, 1
  br label %for.cond
if.end:
  %tobool1 = icmp ne i64 %each, 0
  %count. = select i1 %tobool1, i64 %count, i64 0
  ret i64 %count.
}
define i32 @fputs(ptr %text, ptr %stream) {
entry:
  %call = call i64 @strlen(ptr %text)
  %call1 = call i64 @fwrite(ptr %text, i64 1, i64 %call, ptr %stream)
  ret i32 1
}
define i32 @fprintf(ptr %stream, ptr %format, ...) {
entry:
  %call = call i32 @libc_is_recorded(ptr %stream)
  %tobool = icmp ne i32 %call, 0
  %lnot = xor i1 %tobool, true
  %lnot.ext = zext i1 %lnot to i32
  %0 = alloca i8, i64 24
  call void @model_start_list(ptr %0)
  %call1 = call i32 @libc_format(i32 %lnot.ext, ptr null, i64 0, ptr %format, ptr %0)
  ret i32 %call1
}
define i32 @vfprintf(ptr %stream, ptr %format, ptr %list) {
entry:
  %list.addr = alloca ptr
  store ptr %list, ptr %list.addr
  %call = call i32 @libc_is_recorded(ptr %stream)
  %tobool = icmp ne i32 %call, 0
  %lnot = xor i1 %tobool, true
  %lnot.ext = zext i1 %lnot to i32
  %call1 = call ptr @model_list_in_parameter(ptr %list.addr)
  %call2 = call i32 @libc_format(i32 %lnot.ext, ptr null, i64 0, ptr %format, ptr %call1)
  ret i32 %call2
}
define void @start-up() {
entry:
  call void @model_constructors()
  ret void
}
declare void @model_constructors()
define i32 @libc_register(ptr %function, ptr %argument) {
entry:
  %call = call i64 @model_heap()
  %0 = inttoptr i64 %call to ptr
  %call2 = call i64 @model_heap_end()
  %sub = sub i64 %call2, 32
  %cmp = icmp ugt i64 %call, %sub
  br i1 %cmp, label %return, label %if.end
if.end:
  %add = add i64 %call, 32
  call void @model_set_heap(i64 %add)
  %1 = load ptr, ptr @libc_registered
  %2 = ptrtoint ptr %1 to i64
  store i64 %2, ptr %0
  %3 = ptrtoint ptr %function to i64
  %arrayidx3 = getelementptr inbounds i64, ptr %0, i64 1
  store i64 %3, ptr %arrayidx3
  %4 = ptrtoint ptr %argument to i64
  %arrayidx4 = getelementptr inbounds i64, ptr %0, i64 2
  store i64 %4, ptr %arrayidx4
  store ptr %0, ptr @libc_registered
  br label %return
return:
  %retval.0 = phi i32 [ 0, %if.end ], [ -1, %entry ]
  ret i32 %retval.0
}
define void @libc_call(ptr %function) {
entry:
  call void %function()
  ret void
}
define i32 @atexit(ptr %function) {
entry:
  %call = call i32 @libc_register(ptr @libc_call, ptr %function)
  ret i32 %call
}
define i32 @__cxa_atexit(ptr %function, ptr %object, ptr %module) {
entry:
  %call = call i32 @libc_register(ptr %function, ptr %object)
  ret i32 %call
}
define void @libc_run_registered() {
entry:
  br label %for.cond
for.cond:
  %0 = load ptr, ptr @libc_registered
  %tobool = icmp ne ptr %0, null
  br i1 %tobool, label %for.body, label %for.end
for.body:
  %1 = load i64, ptr %0
  %2 = inttoptr i64 %1 to ptr
  store ptr %2, ptr @libc_registered
  %arrayidx2 = getelementptr inbounds i64, ptr %0, i64 1
  %3 = load i64, ptr %arrayidx2
  %4 = inttoptr i64 %3 to ptr
  %arrayidx3 = getelementptr inbounds i64, ptr %0, i64 2
  %5 = load i64, ptr %arrayidx3
  %6 = inttoptr i64 %5 to ptr
  call void %4(ptr %6)
  br label %for.cond
for.end:
  ret void
}
define i64 @shut-down() {
entry:
  %call = call i64 @model_result()
  call void @model_registered()
  %0 = load i8, ptr @libc_destructors_began
  %tobool = icmp ne i8 %0, 0
  br i1 %tobool, label %if.end, label %if.then
if.then:
  store i8 1, ptr @libc_destructors_began
  call void @model_destructors()
  call void @model_registered()
  br label %if.end
if.end:
  ret i64 %call
}
declare i64 @model_result()
declare void @model_registered()
declare void @model_destructors()
