; Two players take turns at a pile, and either may
; start, so the cycle has two ways in. The result
; is the player who empties the pile.
define i32 @game(i32 %pile, i1 %one_starts) {
entry:
  br i1 %one_starts, label %one, label %two

one:
  %a = phi i32 [ %pile, %entry ], [ %d, %two ]
  %b = sub i32 %a, 1
  %one_won = icmp sle i32 %b, 0
  br i1 %one_won, label %over, label %two

two:
  %c = phi i32 [ %pile, %entry ], [ %b, %one ]
  %d = sub i32 %c, 2
  %two_won = icmp sle i32 %d, 0
  br i1 %two_won, label %over, label %one

over:
  %winner = phi i32 [ 1, %one ], [ 2, %two ]
  ret i32 %winner
}
