; Typed pointers with explicit types, and the attributes that went with them.
$once = comdat noduplicates

%table = type { [2 x i8*] }

@table = linkonce_odr constant %table zeroinitializer, comdat($once), align 8
@slot = global i8** getelementptr inbounds (%table, %table* @table, i32 0, inrange i32 0, i32 1)
@first = alias i8, bitcast (%table* @table to i8*)
@second = weak alias i8, i8* getelementptr (i8, i8* @first, i64 1)
@negative = global float fneg (float 1.0)

declare void (i32)* @handler(i32) argmemonly inaccessiblememonly
declare webkit_jscc void @llvm.dbg.value(metadata, metadata, metadata)

define i32 @typed(i32* byval(i32) %p, i32 addrspace(2)* %q, i32 (i8*, ...)* %print) {
  call void @llvm.dbg.value(metadata i32* %p, metadata !{}, metadata !DIExpression(DW_OP_deref))
  %callback = call void (i32)* @handler(i32 2)
  call void %callback(i32 2)
  %value = load i32, i32 addrspace(2)* %q
  %pair = cmpxchg weak volatile i32* %p, i32 0, i32 1 acq_rel monotonic
  %printed = call i32 (i8*, ...) %print(i8* null, i32 %value)
  callbr void asm sideeffect "", "i"(i8* blockaddress(@typed, %away)) to label %away []
away:
  ret i32 %printed
}
