; A model of LLVM code, made by ll2acl2.

(in-package "ACL2")

(include-book "ll2acl2/runtime")

(begin-model)

(def-int-type i24_p 24)

(defconst *@limit* #x10000000)
(defconst *@greeting* #x10000004)
(defconst *@fib* #x0f000000)

; @sensor is declared but not defined. All that is known of it is that it gives
; a state.
(def-unmodelled sensor (st) (stp))

;;; @fib

; Block %step, part 3.
(def::un fib_%step_part_3 (%a st)
  (declare (xargs :signature ((i32_p stp) symbolp regs_p symbolp regs_p stp)))
  (let* ((%b (bits (retval st) 31 0))
         (%sum (bits (+ %a %b) 31 0))
         (st (update-retval %sum st)))
    (finish st)))

; Block %step, part 2.
(def::un fib_%step_part_2 (%n st)
  (declare (xargs :signature ((i32_p stp) symbolp regs_p symbolp regs_p stp)))
  (let* ((%a (bits (retval st) 31 0))
         (%n2 (bits (- %n 2) 31 0)))
    (call-then 'fib_%entry (list %n2) 'fib_%step_part_3 (list %a) st)))

; Block %step.
(def::un fib_%step (%n st)
  (declare (xargs :signature ((i32_p stp) symbolp regs_p symbolp regs_p stp)))
  (let* ((%n1 (bits (- %n 1) 31 0)))
    (call-then 'fib_%entry (list %n1) 'fib_%step_part_2 (list %n) st)))

; Block %base.
(def::un fib_%base (%n st)
  (declare (xargs :signature ((i32_p stp) symbolp regs_p symbolp regs_p stp)))
  (let* ((st (update-retval %n st)))
    (finish st)))

; Block %entry.
(def::un fib_%entry (%n st)
  (declare (xargs :signature ((i32_p stp) symbolp regs_p symbolp regs_p stp)))
  (let* ((%small (icmp< %n 2)))
    (if (= %small 1) (fib_%base %n st) (fib_%step %n st))))

; Runs from a point up to the next recursive call or return.
(def::un fib_dispatch (point args st)
  (declare (xargs :signature ((symbolp regs_p stp)
                              symbolp regs_p symbolp regs_p stp)))
  (case point
    (fib_%entry (fib_%entry (reg 0 32 args) st))
    (fib_%step_part_2 (fib_%step_part_2 (reg 0 32 args) st))
    (fib_%step_part_3 (fib_%step_part_3 (reg 0 32 args) st))
    (otherwise (finish st))))

(in-theory (disable fib_dispatch))

; Runs from a point until its function returns, making each call on the way.
(def::ung fib_recursion (point args st)
  (declare (xargs :signature ((symbolp regs_p stp) stp) :default-value st))
  (metlist ((callee args next saved st) (fib_dispatch point args st))
    (cond ((not next) st)
          ((not callee) (fib_recursion next saved st))
          (t (fib_recursion next
                            saved
                            (end-stack-frame
                             (fib_recursion
                              callee
                              args
                              (begin-stack-frame (init-stack-frame st)))))))))

; The function @fib. Its result is the retval of the new state.
(def::un fib (%n st)
  (declare (xargs :signature ((i32_p stp) stp)))
  (let* ((st (init-stack-frame st))
         (st (begin-stack-frame st))
         (st (fib_recursion 'fib_%entry (list %n) st)))
    (end-stack-frame st)))

;;; @max

; Block %out.
(def::un @max_%out (%best st)
  (declare (xargs :signature ((i32_p stp) stp)))
  (let* ((st (update-retval %best st)))
    st))

; What follows loop 0.
(def::un @max_continue_0 (done %best st)
  (declare (xargs :signature ((natp i32_p stp) stp)))
  (case done
    (1 st)
    (otherwise (@max_%out %best st))))

; Block %more.
(def::un @max_%more (%reading %best st)
  (declare (xargs :signature ((i32_p i32_p stp) natp i32_p stp)))
  (let* ((%higher (umax %best %reading 32)))
    (mvlist 0 %higher st)))

; Block %poll, part 2.
(def::un @max_%poll_part_2 (%best st)
  (declare (xargs :signature ((i32_p stp) natp i32_p stp)))
  (let* ((%reading (bits (retval st) 31 0))
         (%limit (wfrombytes 4 (loadbytes 4 *@limit* st)))
         (%over (icmp> %reading %limit)))
    (if (= %over 1) (mvlist 2 %best st) (@max_%more %reading %best st))))

; One iteration of loop 0, from block %poll.
(def::un @max_step_0 (done %best st)
  (declare (xargs :signature ((natp i32_p stp) natp i32_p stp)))
  (let* ((st (sensor st)))
    (if (= (halted st) 1) (mvlist 1 %best st) (@max_%poll_part_2 %best st))))

(in-theory (disable @max_step_0))

; Runs loop 0 until it is done.
(def::ung @max_step_0_while (done %best st)
  (declare (xargs :signature ((natp i32_p stp) natp i32_p stp)
                  :default-value (mvlist done %best st)))
  (if (< 0 done)
      (mvlist done %best st)
      (metlist ((done %best st) (@max_step_0 done %best st))
        (@max_step_0_while done %best st))))

; Runs loop 0, and then what follows it.
(def::un @max_step_0_while_wrap (%best st)
  (declare (xargs :signature ((i32_p stp) stp)))
  (metlist ((done %best st) (@max_step_0_while 0 %best st))
    (@max_continue_0 done %best st)))

; Block %entry, which leads into loop 0.
(def::un @max_0 (%floor st)
  (declare (xargs :signature ((i32_p stp) stp)))
  (@max_step_0_while_wrap %floor st))

; The function @max. Its result is the retval of the new state.
(def::un @max (%floor st)
  (declare (xargs :signature ((i32_p stp) stp)))
  (let* ((st (init-stack-frame st))
         (st (begin-stack-frame st))
         (st (@max_0 %floor st)))
    (end-stack-frame st)))

;;; @tangle

; Block %out.
(def::un tangle_%out (%q st)
  (declare (xargs :signature ((i24_p stp) stp)))
  (let* ((st (update-retval %q st)))
    st))

; What follows loop 0.
(def::un tangle_continue_0 (%q st)
  (declare (xargs :signature ((i24_p stp) stp)))
  (tangle_%out %q st))

; Block %pong.
(def::un tangle_%pong (%q st)
  (declare (xargs :signature ((i24_p stp) natp i24_p i24_p i32_p stp)))
  (let* ((%half (lshr %q 1 24))
         (%zero (icmp= %half 0)))
    (if (= %zero 1) (mvlist 1 %q %half 0 st) (mvlist 0 0 %half 0 st))))

; Block %ping.
(def::un tangle_%ping (%p st)
  (declare (xargs :signature ((i24_p stp) natp i24_p i24_p i32_p stp)))
  (let* ((%less (bits (+ %p -1) 23 0)))
    (mvlist 0 %less 0 1 st)))

; One iteration of loop 0, which has several entries.
(def::un tangle_step_0 (done %q %p which_block st)
  (declare (xargs :signature ((natp i24_p i24_p i32_p stp)
                              natp i24_p i24_p i32_p stp)))
  (case which_block
    (0 (tangle_%ping %p st))
    (otherwise (tangle_%pong %q st))))

(in-theory (disable tangle_step_0))

; Runs loop 0 until it is done.
(def::ung tangle_step_0_while (done %q %p which_block st)
  (declare (xargs :signature ((natp i24_p i24_p i32_p stp)
                              i24_p i24_p i32_p stp)
                  :default-value (mvlist %q %p which_block st)))
  (if (= done 1)
      (mvlist %q %p which_block st)
      (metlist ((done %q %p which_block st)
                (tangle_step_0 done %q %p which_block st))
        (tangle_step_0_while done %q %p which_block st))))

; Runs loop 0, and then what follows it.
(def::un tangle_step_0_while_wrap (%q %p which_block st)
  (declare (xargs :signature ((i24_p i24_p i32_p stp) stp)))
  (metlist ((%q %p which_block st) (tangle_step_0_while 0 %q %p which_block st))
    (tangle_continue_0 %q st)))

; Block %entry, which leads into loop 0.
(def::un tangle_0 (%odd %x st)
  (declare (xargs :signature ((i1_p i24_p stp) stp)))
  (if (= %odd 1)
      (tangle_step_0_while_wrap 0 %x 0 st)
      (tangle_step_0_while_wrap %x 0 1 st)))

; The function @tangle. Its result is the retval of the new state.
(def::un tangle (%odd %x st)
  (declare (xargs :signature ((i1_p i24_p stp) stp)))
  (let* ((st (init-stack-frame st))
         (st (begin-stack-frame st))
         (st (tangle_0 %odd %x st)))
    (end-stack-frame st)))

; @call_i32_fn_i32-unknown stands for any function that the module does not
; name. All that is known of it is that it gives a state.
(def-unmodelled call_i32_fn_i32-unknown (%callee %0 st) (i64_p i32_p stp))

;;; @call_i32_fn_i32, built in

; Block %unknown_pointer.
(def::un call_i32_fn_i32_%unknown_pointer (%0 %callee st)
  (declare (xargs :signature ((i32_p i64_p stp) stp)))
  (let* ((st (call_i32_fn_i32-unknown %callee %0 st)))
    st))

; Block %bad_pointer.
(def::un call_i32_fn_i32_%bad_pointer (st)
  (declare (xargs :signature ((stp) stp)))
  (let* ((st (halt :bad-pointer 0 st)))
    st))

; Block %fib.
(def::un call_i32_fn_i32_%fib (%0 st)
  (declare (xargs :signature ((i32_p stp) stp)))
  (let* ((st (fib %0 st)))
    st))

; Block %entry.
(def::un call_i32_fn_i32_%entry (%callee %0 st)
  (declare (xargs :signature ((i64_p i32_p stp) stp)))
  (case %callee
    (#xf000000 (call_i32_fn_i32_%fib %0 st))
    (0 (call_i32_fn_i32_%bad_pointer st))
    (otherwise (call_i32_fn_i32_%unknown_pointer %0 %callee st))))

; The function @call_i32_fn_i32. Its result is the retval of the new state.
(def::un call_i32_fn_i32 (%callee %0 st)
  (declare (xargs :signature ((i64_p i32_p stp) stp)))
  (let* ((st (init-stack-frame st))
         (st (begin-stack-frame st))
         (st (call_i32_fn_i32_%entry %callee %0 st)))
    (end-stack-frame st)))

;;; @apply

; Block %entry, part 2.
(def::un @apply_%entry_part_2 (st)
  (declare (xargs :signature ((stp) stp)))
  (let* ((%r (bits (retval st) 31 0))
         (st (update-retval %r st)))
    st))

; Block %entry.
(def::un @apply_%entry (%n st)
  (declare (xargs :signature ((i32_p stp) stp)))
  (let* ((%slot (stack-top 8 64 st))
         (st (alloca %slot 8 st))
         (st (storebytes 8 %slot (wtobytes 8 *@fib*) st))
         (%f (wfrombytes 8 (loadbytes 8 %slot st)))
         (st (call_i32_fn_i32 %f %n st)))
    (if (= (halted st) 1) st (@apply_%entry_part_2 st))))

; The function @apply. Its result is the retval of the new state.
(def::un @apply (%n st)
  (declare (xargs :signature ((i32_p stp) stp)))
  (let* ((st (init-stack-frame st))
         (st (begin-stack-frame st))
         (st (@apply_%entry %n st)))
    (end-stack-frame st)))

; A state with the globals in place.
(def::und initial-state ()
  (declare (xargs :signature (() stp)))
  (st 0 #xc0000000 #xc0000000
      (wr-segments
       '(;; @limit
         (#x10000000 10)
         ;; @greeting
         (#x10000004 104 105))
       nil)))

; That state after the constructors, of which there are none.
(def::und started-state ()
  (declare (xargs :signature (() stp)))
  (initial-state))

(end-model)
