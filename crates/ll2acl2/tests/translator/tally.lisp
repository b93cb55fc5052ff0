; A model of LLVM code, made by ll2acl2.

(in-package "ACL2")

(include-book "ll2acl2/runtime")

(begin-model)

;;; @tally

; Block %.out.
(def::un tally_%_dot_out (%total st)
  (declare (xargs :signature ((i64_p stp) stp)))
  (let* ((st (update-retval %total st)))
    st))

; What follows loop 0.
(def::un tally_continue_0 (%hits st)
  (declare (xargs :signature ((i64_p stp) stp)))
  (tally_%_dot_out %hits st))

; One iteration of loop 0, from block %.look.
(def::un tally_step_0 (done %hits %at %items %size %key st)
  (declare (xargs :signature ((natp i64_p i64_p i64_p i32_p i64_p stp)
                              natp i64_p i64_p i64_p i32_p i64_p stp)))
  (let* ((%address (bits (+ %items (* 8 %at)) 63 0))
         (%item (wfrombytes 8 (loadbytes 8 %address st)))
         (%same (icmp= %item %key))
         (%bonus (zext %same 1 64))
         (%hits_dot_next (bits (+ %hits %bonus) 63 0))
         (%at_dot_next (bits (+ %at 1) 63 0))
         (%seen (bits %at_dot_next 31 0))
         (%last (icmp= %seen %size)))
    (mvlist %last %hits_dot_next %at_dot_next %items %size %key st)))

(in-theory (disable tally_step_0))

; Runs loop 0 until it is done.
(def::ung tally_step_0_while (done %hits %at %items %size %key st)
  (declare (xargs :signature ((natp i64_p i64_p i64_p i32_p i64_p stp)
                              i64_p i64_p i64_p i32_p i64_p stp)
                  :default-value (mvlist %hits %at %items %size %key st)))
  (if (= done 1)
      (mvlist %hits %at %items %size %key st)
      (metlist ((done %hits %at %items %size %key st)
                (tally_step_0 done %hits %at %items %size %key st))
        (tally_step_0_while done %hits %at %items %size %key st))))

; Runs loop 0, and then what follows it.
(def::un tally_step_0_while_wrap (%hits %at %items %size %key st)
  (declare (xargs :signature ((i64_p i64_p i64_p i32_p i64_p stp) stp)))
  (metlist ((%hits %at %items %size %key st)
            (tally_step_0_while 0 %hits %at %items %size %key st))
    (tally_continue_0 %hits st)))

; Block %0, which leads into loop 0.
(def::un tally_0 (%key %size %items st)
  (declare (xargs :signature ((i64_p i32_p i64_p stp) stp)))
  (let* ((%1 (icmp= %size 0)))
    (if (= %1 1)
        (tally_%_dot_out 0 st)
        (tally_step_0_while_wrap 0 0 %items %size %key st))))

; The function @tally. Its result is the retval of the new state.
(def::un tally (%key %size %items st)
  (declare (xargs :signature ((i64_p i32_p i64_p stp) stp)))
  (let* ((st (init-stack-frame st))
         (st (begin-stack-frame st))
         (st (tally_0 %key %size %items st)))
    (end-stack-frame st)))

; A state with the globals in place.
(def::und initial-state ()
  (declare (xargs :signature (() stp)))
  (st 0 #xc0000000 #xc0000000 nil))

; That state after the constructors, of which there are none.
(def::und started-state ()
  (declare (xargs :signature (() stp)))
  (initial-state))

(end-model)
