source_filename = "headers.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct._IO_FILE = type { i32, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, %struct._IO_marker*, %struct._IO_FILE*, i32, i32, i64, i16, i8, [1 x i8], i8*, i64, %struct._IO_codecvt*, %struct._IO_wide_data*, %struct._IO_FILE*, i8*, i64, i32, [20 x i8] }
%struct._IO_marker = type opaque
%struct._IO_codecvt = type opaque
%struct._IO_wide_data = type opaque
@stdout = external local_unnamed_addr global %struct._IO_FILE*, align 8
@.str = private unnamed_addr constant [3 x i8] c"bc\00", align 1
@stderr = external local_unnamed_addr global %struct._IO_FILE*, align 8
@.str.1 = private unnamed_addr constant [8 x i8] c"dropped\00", align 1
@classes.expected = internal unnamed_addr constant [8 x i32] [i32 52, i32 10, i32 6, i32 32, i32 22, i32 33, i32 95, i32 26], align 16
@texts = internal global [6 x i8*] [i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str.3, i32 0, i32 0), i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str.4, i32 0, i32 0), i8* getelementptr inbounds ([4 x i8], [4 x i8]* @.str.5, i32 0, i32 0), i8* getelementptr inbounds ([21 x i8], [21 x i8]* @.str.6, i32 0, i32 0), i8* getelementptr inbounds ([22 x i8], [22 x i8]* @.str.7, i32 0, i32 0), i8* getelementptr inbounds ([3 x i8], [3 x i8]* @.str.8, i32 0, i32 0)], align 16
@.str.3 = private unnamed_addr constant [6 x i8] c" -42x\00", align 1
@.str.4 = private unnamed_addr constant [6 x i8] c"0x1fz\00", align 1
@.str.5 = private unnamed_addr constant [4 x i8] c"017\00", align 1
@.str.6 = private unnamed_addr constant [21 x i8] c"99999999999999999999\00", align 1
@.str.7 = private unnamed_addr constant [22 x i8] c"-99999999999999999999\00", align 1
@.str.8 = private unnamed_addr constant [3 x i8] c" +\00", align 1
define dso_local void @streams() local_unnamed_addr #0 {
entry:
  %0 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !4
  %call.i = call i32 @putc(i32 noundef 97, %struct._IO_FILE* noundef %0) #10
  %1 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !4
  %call1 = call i32 @fputc(i32 noundef 60, %struct._IO_FILE* noundef %1)
  %2 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !4
  %3 = call i64 @fwrite(i8* getelementptr inbounds ([3 x i8], [3 x i8]* @.str, i64 0, i64 0), i64 2, i64 1, %struct._IO_FILE* %2)
  %4 = load %struct._IO_FILE*, %struct._IO_FILE** @stderr, align 8, !tbaa !4
  %5 = call i64 @fwrite(i8* getelementptr inbounds ([8 x i8], [8 x i8]* @.str.1, i64 0, i64 0), i64 7, i64 1, %struct._IO_FILE* %4) #11
  %6 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !4
  %call4 = call i32 @fflush(%struct._IO_FILE* noundef %6)
  %7 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !4
  %call5 = call i32 @fputc(i32 noundef 55, %struct._IO_FILE* noundef %7)
  %8 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !4
  %fputc = call i32 @fputc(i32 62, %struct._IO_FILE* %8)
  ret void
}
declare noundef i32 @fputc(i32 noundef, %struct._IO_FILE* nocapture noundef) local_unnamed_addr #1
declare noundef i32 @fflush(%struct._IO_FILE* nocapture noundef) local_unnamed_addr #1
declare noundef i64 @fwrite(i8* nocapture noundef, i64 noundef, i64 noundef, %struct._IO_FILE* nocapture noundef) local_unnamed_addr #1
define dso_local i32 @classes() local_unnamed_addr #2 {
entry:
  %counts = alloca [8 x i32], align 16
  %0 = bitcast [8 x i32]* %counts to i8*
  call void @llvm.lifetime.start.p0i8(i64 32, i8* nonnull %0) #10
  call void @llvm.memset.p0i8.i64(i8* noundef nonnull align 16 dereferenceable(32) %0, i8 0, i64 32, i1 false)
  %call = call i16** @__ctype_b_loc() #12
  %1 = load i16*, i16** %call, align 8, !tbaa !4
  %arrayidx2 = getelementptr inbounds [8 x i32], [8 x i32]* %counts, i64 0, i64 0
  %arrayidx13 = getelementptr inbounds [8 x i32], [8 x i32]* %counts, i64 0, i64 1
  %arrayidx25 = getelementptr inbounds [8 x i32], [8 x i32]* %counts, i64 0, i64 2
  %arrayidx37 = getelementptr inbounds [8 x i32], [8 x i32]* %counts, i64 0, i64 3
  %arrayidx49 = getelementptr inbounds [8 x i32], [8 x i32]* %counts, i64 0, i64 4
  %arrayidx61 = getelementptr inbounds [8 x i32], [8 x i32]* %counts, i64 0, i64 5
  %arrayidx73 = getelementptr inbounds [8 x i32], [8 x i32]* %counts, i64 0, i64 6
  %arrayidx85 = getelementptr inbounds [8 x i32], [8 x i32]* %counts, i64 0, i64 7
  %arrayidx2.promoted = load i32, i32* %arrayidx2, align 16, !tbaa !8
  %arrayidx13.promoted = load i32, i32* %arrayidx13, align 4, !tbaa !8
  %arrayidx25.promoted = load i32, i32* %arrayidx25, align 8, !tbaa !8
  %arrayidx37.promoted = load i32, i32* %arrayidx37, align 4, !tbaa !8
  %arrayidx49.promoted = load i32, i32* %arrayidx49, align 16, !tbaa !8
  %arrayidx61.promoted = load i32, i32* %arrayidx61, align 4, !tbaa !8
  %arrayidx73.promoted = load i32, i32* %arrayidx73, align 8, !tbaa !8
  %arrayidx85.promoted = load i32, i32* %arrayidx85, align 4, !tbaa !8
  %call.i = call i32** @__ctype_tolower_loc() #12
  %.pn = load i32*, i32** %call.i, align 8, !tbaa !4
  %call.i178 = call i32** @__ctype_toupper_loc() #12
  %.pn213 = load i32*, i32** %call.i178, align 8, !tbaa !4
  br label %for.body
for.cond115.preheader:
  store i32 %add, i32* %arrayidx2, align 16, !tbaa !8
  store i32 %add14, i32* %arrayidx13, align 4, !tbaa !8
  store i32 %add26, i32* %arrayidx25, align 8, !tbaa !8
  store i32 %add38, i32* %arrayidx37, align 4, !tbaa !8
  store i32 %add50, i32* %arrayidx49, align 16, !tbaa !8
  store i32 %add62, i32* %arrayidx61, align 4, !tbaa !8
  store i32 %add74, i32* %arrayidx73, align 8, !tbaa !8
  store i32 %add86, i32* %arrayidx85, align 4, !tbaa !8
  %arrayidx121216 = getelementptr inbounds [8 x i32], [8 x i32]* %counts, i64 0, i64 0
  %2 = load i32, i32* %arrayidx121216, align 16, !tbaa !8
  %cmp124.not217 = icmp eq i32 %2, 52
  br i1 %cmp124.not217, label %for.inc129, label %cleanup
for.body:
  %indvars.iv = phi i64 [ -1, %entry ], [ %indvars.iv.next, %for.body ]
  %sum.0204 = phi i32 [ 0, %entry ], [ %add114, %for.body ]
  %add186201 = phi i32 [ %arrayidx2.promoted, %entry ], [ %add, %for.body ]
  %add14187200 = phi i32 [ %arrayidx13.promoted, %entry ], [ %add14, %for.body ]
  %add26188199 = phi i32 [ %arrayidx25.promoted, %entry ], [ %add26, %for.body ]
  %add38189198 = phi i32 [ %arrayidx37.promoted, %entry ], [ %add38, %for.body ]
  %add50190197 = phi i32 [ %arrayidx49.promoted, %entry ], [ %add50, %for.body ]
  %add62191196 = phi i32 [ %arrayidx61.promoted, %entry ], [ %add62, %for.body ]
  %add74192195 = phi i32 [ %arrayidx73.promoted, %entry ], [ %add74, %for.body ]
  %add86193194 = phi i32 [ %arrayidx85.promoted, %entry ], [ %add86, %for.body ]
  %arrayidx = getelementptr inbounds i16, i16* %1, i64 %indvars.iv
  %3 = load i16, i16* %arrayidx, align 2, !tbaa !10
  %4 = lshr i16 %3, 10
  %.lobit = and i16 %4, 1
  %5 = zext i16 %.lobit to i32
  %add = add nsw i32 %add186201, %5
  %6 = lshr i16 %3, 11
  %.lobit171 = and i16 %6, 1
  %7 = zext i16 %.lobit171 to i32
  %add14 = add nsw i32 %add14187200, %7
  %8 = lshr i16 %3, 13
  %.lobit172 = and i16 %8, 1
  %9 = zext i16 %.lobit172 to i32
  %add26 = add nsw i32 %add26188199, %9
  %10 = lshr i16 %3, 2
  %.lobit173 = and i16 %10, 1
  %11 = zext i16 %.lobit173 to i32
  %add38 = add nsw i32 %add38189198, %11
  %12 = lshr i16 %3, 12
  %.lobit174 = and i16 %12, 1
  %13 = zext i16 %.lobit174 to i32
  %add50 = add nsw i32 %add50190197, %13
  %14 = lshr i16 %3, 1
  %.lobit175 = and i16 %14, 1
  %15 = zext i16 %.lobit175 to i32
  %add62 = add nsw i32 %add62191196, %15
  %16 = lshr i16 %3, 14
  %.lobit176 = and i16 %16, 1
  %17 = zext i16 %.lobit176 to i32
  %add74 = add nsw i32 %add74192195, %17
  %18 = lshr i16 %3, 8
  %.lobit177 = and i16 %18, 1
  %19 = zext i16 %.lobit177 to i32
  %add86 = add nsw i32 %add86193194, %19
  %__res.0.in = getelementptr inbounds i32, i32* %.pn, i64 %indvars.iv
  %__res.0 = load i32, i32* %__res.0.in, align 4, !tbaa !8
  %__res95.0.in = getelementptr inbounds i32, i32* %.pn213, i64 %indvars.iv
  %__res95.0 = load i32, i32* %__res95.0.in, align 4, !tbaa !8
  %sub = add i32 %__res.0, %sum.0204
  %add114 = sub i32 %sub, %__res95.0
  %indvars.iv.next = add nsw i64 %indvars.iv, 1
  %exitcond.not = icmp eq i64 %indvars.iv.next, 256
  br i1 %exitcond.not, label %for.cond115.preheader, label %for.body, !llvm.loop !12
for.body119:
  %arrayidx121 = getelementptr inbounds [8 x i32], [8 x i32]* %counts, i64 0, i64 %indvars.iv.next211
  %20 = load i32, i32* %arrayidx121, align 4, !tbaa !8
  %arrayidx123 = getelementptr inbounds [8 x i32], [8 x i32]* @classes.expected, i64 0, i64 %indvars.iv.next211
  %21 = load i32, i32* %arrayidx123, align 4, !tbaa !8
  %cmp124.not = icmp eq i32 %20, %21
  br i1 %cmp124.not, label %for.inc129, label %for.body119.if.then126_crit_edge, !llvm.loop !15
for.body119.if.then126_crit_edge:
  %cmp116.le = icmp ult i64 %indvars.iv210218, 7
  %phi.cast = trunc i64 %indvars.iv.next211 to i32
  %phi.bo = add i32 %phi.cast, 1
  br label %cleanup
for.inc129:
  %indvars.iv210218 = phi i64 [ %indvars.iv.next211, %for.body119 ], [ 0, %for.cond115.preheader ]
  %indvars.iv.next211 = add nuw nsw i64 %indvars.iv210218, 1
  %exitcond212.not = icmp eq i64 %indvars.iv.next211, 8
  br i1 %exitcond212.not, label %cleanup.loopexit, label %for.body119, !llvm.loop !15
cleanup.loopexit:
  %cmp116.le224 = icmp ult i64 %indvars.iv210218, 7
  br label %cleanup
cleanup:
  %cmp116184 = phi i1 [ %cmp116.le, %for.body119.if.then126_crit_edge ], [ true, %for.cond115.preheader ], [ %cmp116.le224, %cleanup.loopexit ]
  %retval.0 = phi i32 [ %phi.bo, %for.body119.if.then126_crit_edge ], [ 1, %for.cond115.preheader ], [ undef, %cleanup.loopexit ]
  %cmp132 = icmp ne i32 %add114, 1664
  %conv133 = zext i1 %cmp132 to i32
  %retval.1 = select i1 %cmp116184, i32 %retval.0, i32 %conv133
  call void @llvm.lifetime.end.p0i8(i64 32, i8* nonnull %0) #10
  ret i32 %retval.1
}
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #3
declare void @llvm.memset.p0i8.i64(i8* nocapture writeonly, i8, i64, i1 immarg) #4
declare i16** @__ctype_b_loc() local_unnamed_addr #5
declare i32** @__ctype_tolower_loc() local_unnamed_addr #5
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #3
declare i32** @__ctype_toupper_loc() local_unnamed_addr #5
define dso_local i32 @numbers() local_unnamed_addr #6 {
entry:
  %end = alloca i8*, align 8
  %0 = bitcast i8** %end to i8*
  call void @llvm.lifetime.start.p0i8(i64 8, i8* nonnull %0) #10
  %1 = load volatile i8*, i8** getelementptr inbounds ([6 x i8*], [6 x i8*]* @texts, i64 0, i64 0), align 16, !tbaa !4
  %call.i = call i64 @strtol(i8* nocapture noundef nonnull %1, i8** noundef null, i32 noundef 10) #10
  %conv.i = trunc i64 %call.i to i32
  %cmp.not = icmp eq i32 %conv.i, -42
  br i1 %cmp.not, label %if.end, label %cleanup
if.end:
  %2 = load volatile i8*, i8** getelementptr inbounds ([6 x i8*], [6 x i8*]* @texts, i64 0, i64 1), align 8, !tbaa !4
  %call1 = call i64 @strtol(i8* noundef %2, i8** noundef nonnull %end, i32 noundef 0) #10
  %cmp2.not = icmp eq i64 %call1, 31
  br i1 %cmp2.not, label %lor.lhs.false, label %cleanup
lor.lhs.false:
  %3 = load i8*, i8** %end, align 8, !tbaa !4
  %4 = load i8, i8* %3, align 1, !tbaa !16
  %cmp3.not = icmp eq i8 %4, 122
  br i1 %cmp3.not, label %if.end6, label %cleanup
if.end6:
  %5 = load volatile i8*, i8** getelementptr inbounds ([6 x i8*], [6 x i8*]* @texts, i64 0, i64 2), align 16, !tbaa !4
  %call7 = call i64 @strtol(i8* nocapture noundef %5, i8** noundef null, i32 noundef 0) #10
  %cmp8.not = icmp eq i64 %call7, 15
  br i1 %cmp8.not, label %if.end11, label %cleanup
if.end11:
  %6 = load volatile i8*, i8** getelementptr inbounds ([6 x i8*], [6 x i8*]* @texts, i64 0, i64 3), align 8, !tbaa !4
  %call12 = call i64 @strtol(i8* nocapture noundef %6, i8** noundef null, i32 noundef 10) #10
  %cmp13.not = icmp eq i64 %call12, 9223372036854775807
  br i1 %cmp13.not, label %lor.lhs.false15, label %cleanup
lor.lhs.false15:
  %7 = load volatile i8*, i8** getelementptr inbounds ([6 x i8*], [6 x i8*]* @texts, i64 0, i64 3), align 8, !tbaa !4
  %call16 = call i64 @strtoul(i8* nocapture noundef %7, i8** noundef null, i32 noundef 10) #10
  %cmp17.not = icmp eq i64 %call16, -1
  br i1 %cmp17.not, label %if.end20, label %cleanup
if.end20:
  %8 = load volatile i8*, i8** getelementptr inbounds ([6 x i8*], [6 x i8*]* @texts, i64 0, i64 4), align 16, !tbaa !4
  %call21 = call i64 @strtol(i8* nocapture noundef %8, i8** noundef null, i32 noundef 10) #10
  %cmp22.not = icmp eq i64 %call21, -9223372036854775808
  br i1 %cmp22.not, label %if.end25, label %cleanup
if.end25:
  %9 = load volatile i8*, i8** getelementptr inbounds ([6 x i8*], [6 x i8*]* @texts, i64 0, i64 5), align 8, !tbaa !4
  %call26 = call i64 @strtol(i8* noundef %9, i8** noundef nonnull %end, i32 noundef 10) #10
  %cmp27.not = icmp eq i64 %call26, 0
  br i1 %cmp27.not, label %lor.rhs, label %cleanup
lor.rhs:
  %10 = load i8*, i8** %end, align 8, !tbaa !4
  %11 = load volatile i8*, i8** getelementptr inbounds ([6 x i8*], [6 x i8*]* @texts, i64 0, i64 5), align 8, !tbaa !4
  %cmp29 = icmp ne i8* %10, %11
  %phi.cast = zext i1 %cmp29 to i32
  br label %cleanup
cleanup:
  %retval.0 = phi i32 [ 1, %entry ], [ 2, %lor.lhs.false ], [ 2, %if.end ], [ 3, %if.end6 ], [ 4, %lor.lhs.false15 ], [ 4, %if.end11 ], [ 5, %if.end20 ], [ 1, %if.end25 ], [ %phi.cast, %lor.rhs ]
  call void @llvm.lifetime.end.p0i8(i64 8, i8* nonnull %0) #10
  ret i32 %retval.0
}
declare i64 @strtol(i8* noundef readonly, i8** nocapture noundef, i32 noundef) local_unnamed_addr #7
declare i64 @strtoul(i8* noundef readonly, i8** nocapture noundef, i32 noundef) local_unnamed_addr #7
define dso_local i32 @sorted() local_unnamed_addr #0 {
entry:
  %items = alloca [41 x i16], align 16
  %0 = bitcast [41 x i16]* %items to i8*
  call void @llvm.lifetime.start.p0i8(i64 82, i8* nonnull %0) #10
  br label %for.body
for.cond.cleanup:
  call void @qsort(i8* noundef nonnull %0, i64 noundef 41, i64 noundef 2, i32 (i8*, i8*)* noundef nonnull @by_value) #10
  br label %for.body6
for.body:
  %indvars.iv = phi i64 [ 0, %entry ], [ %indvars.iv.next, %for.body ]
  %1 = trunc i64 %indvars.iv to i32
  %2 = mul i32 %1, 17
  %rem = urem i32 %2, 41
  %conv = trunc i32 %rem to i16
  %arrayidx = getelementptr inbounds [41 x i16], [41 x i16]* %items, i64 0, i64 %indvars.iv
  store i16 %conv, i16* %arrayidx, align 2, !tbaa !10
  %indvars.iv.next = add nuw nsw i64 %indvars.iv, 1
  %exitcond.not = icmp eq i64 %indvars.iv.next, 41
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !llvm.loop !17
for.cond2:
  %indvars.iv.next35 = add nuw nsw i64 %indvars.iv34, 1
  %exitcond37.not = icmp eq i64 %indvars.iv.next35, 41
  br i1 %exitcond37.not, label %while.body.i, label %for.body6, !llvm.loop !18
for.body6:
  %indvars.iv34 = phi i64 [ 0, %for.cond.cleanup ], [ %indvars.iv.next35, %for.cond2 ]
  %arrayidx8 = getelementptr inbounds [41 x i16], [41 x i16]* %items, i64 0, i64 %indvars.iv34
  %3 = load i16, i16* %arrayidx8, align 2, !tbaa !10
  %conv9 = sext i16 %3 to i64
  %4 = and i64 %conv9, 4294967295
  %cmp10.not = icmp eq i64 %indvars.iv34, %4
  br i1 %cmp10.not, label %for.cond2, label %cleanup19
while.body.i:
  %__l.024.i = phi i64 [ %__l.1.i, %if.end6.i ], [ 0, %for.cond2 ]
  %__u.023.i = phi i64 [ %__u.1.i, %if.end6.i ], [ 41, %for.cond2 ]
  %add.i = add i64 %__u.023.i, %__l.024.i
  %div.i = lshr i64 %add.i, 1
  %mul.i = and i64 %add.i, -2
  %add.ptr.i = getelementptr inbounds i8, i8* %0, i64 %mul.i
  %5 = bitcast i8* %add.ptr.i to i16*
  %6 = load i16, i16* %5, align 2, !tbaa !10
  %cmp1.i = icmp sgt i16 %6, 29
  br i1 %cmp1.i, label %if.end6.i, label %if.else.i
if.else.i:
  %cmp2.not.i = icmp eq i16 %6, 29
  br i1 %cmp2.not.i, label %bsearch.exit, label %if.then3.i
if.then3.i:
  %add4.i = add nuw i64 %div.i, 1
  br label %if.end6.i
if.end6.i:
  %__u.1.i = phi i64 [ %__u.023.i, %if.then3.i ], [ %div.i, %while.body.i ]
  %__l.1.i = phi i64 [ %add4.i, %if.then3.i ], [ %__l.024.i, %while.body.i ]
  %cmp.i = icmp ult i64 %__l.1.i, %__u.1.i
  br i1 %cmp.i, label %while.body.i, label %bsearch.exit, !llvm.loop !19
bsearch.exit:
  %retval.0.i = phi i8* [ %add.ptr.i, %if.else.i ], [ null, %if.end6.i ]
  %add.ptr = getelementptr inbounds [41 x i16], [41 x i16]* %items, i64 0, i64 29
  %7 = bitcast i16* %add.ptr to i8*
  %cmp17 = icmp ne i8* %retval.0.i, %7
  %conv18 = zext i1 %cmp17 to i32
  br label %cleanup19
cleanup19:
  %retval.1 = phi i32 [ %conv18, %bsearch.exit ], [ 1, %for.body6 ]
  call void @llvm.lifetime.end.p0i8(i64 82, i8* nonnull %0) #10
  ret i32 %retval.1
}
declare void @qsort(i8* noundef, i64 noundef, i64 noundef, i32 (i8*, i8*)* nocapture noundef) local_unnamed_addr #8
define internal i32 @by_value(i8* nocapture noundef readonly %a, i8* nocapture noundef readonly %b) #9 {
entry:
  %0 = bitcast i8* %a to i16*
  %1 = load i16, i16* %0, align 2, !tbaa !10
  %conv = sext i16 %1 to i32
  %2 = bitcast i8* %b to i16*
  %3 = load i16, i16* %2, align 2, !tbaa !10
  %conv1 = sext i16 %3 to i32
  %sub = sub nsw i32 %conv, %conv1
  ret i32 %sub
}
declare noundef i32 @putc(i32 noundef, %struct._IO_FILE* nocapture noundef) local_unnamed_addr #1
attributes #0 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree nosync nounwind readonly uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #4 = { argmemonly mustprogress nofree nounwind willreturn writeonly }
attributes #5 = { mustprogress nofree nosync nounwind readnone willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { mustprogress nofree nounwind uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { mustprogress nofree nounwind willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { nofree "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { mustprogress nofree norecurse nosync nounwind readonly uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { nounwind }
attributes #11 = { cold }
attributes #12 = { nounwind readnone willreturn }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!5, !5, i64 0}
!5 = !{!"any pointer", !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = !{!9, !9, i64 0}
!9 = !{!"int", !6, i64 0}
!10 = !{!11, !11, i64 0}
!11 = !{!"short", !6, i64 0}
!12 = distinct !{!12, !13, !14}
!13 = !{!"llvm.loop.mustprogress"}
!14 = !{!"llvm.loop.unroll.disable"}
!15 = distinct !{!15, !13, !14}
!16 = !{!6, !6, i64 0}
!17 = distinct !{!17, !13, !14}
!18 = distinct !{!18, !13, !14}
!19 = distinct !{!19, !13, !14}
