; The runtime of generated models: values, memory, the state and admission.

(in-package "ACL2")

(include-book "admission")

; A block of a recursive function does not call its own group.  It returns a
; request, (mvlist callee args next saved st), and the group's one recursive
; function carries that out.  CALLEE and NEXT name blocks, or are nil.

; Calls the point CALLEE with ARGS, and then goes on at NEXT with SAVED.
(defund call-then (callee args next saved st)
  (declare (xargs :guard t))
  (mvlist callee args next saved st))

(defund go-to (next saved st)
  (declare (xargs :guard t))
  (mvlist nil nil next saved st))

(defund finish (st)
  (declare (xargs :guard t))
  (mvlist nil nil nil nil st))

(defthm val-of-requests
  (and (equal (val n (call-then callee args next saved st))
              (val n (mvlist callee args next saved st)))
       (equal (val n (go-to next saved st))
              (val n (mvlist nil nil next saved st)))
       (equal (val n (finish st))
              (val n (mvlist nil nil nil nil st))))
  :hints (("Goal" :in-theory '(call-then go-to finish))))

(admit-with val-of-requests (:t call-then) (:t go-to) (:t finish))
