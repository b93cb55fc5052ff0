; The value of a string of digits; -1 if it holds
; anything else, and -2 if it is over 9999.
define i32 @decimal(ptr %text) {
entry:
  br label %read

read:
  %p = phi ptr [ %text, %entry ], [ %next, %add ]
  %n = phi i32 [ 0, %entry ], [ %sum, %add ]
  %char = load i8, ptr %p
  %end = icmp eq i8 %char, 0
  br i1 %end, label %finished, label %check

check:
  %digit = sub i8 %char, 48
  %valid = icmp ult i8 %digit, 10
  br i1 %valid, label %add, label %invalid

add:
  %tens = mul i32 %n, 10
  %units = zext i8 %digit to i32
  %sum = add i32 %tens, %units
  %next = getelementptr i8, ptr %p, i64 1
  %large = icmp ugt i32 %sum, 9999
  br i1 %large, label %overflow, label %read

finished:
  ret i32 %n

invalid:
  ret i32 -1

overflow:
  ret i32 -2
}
