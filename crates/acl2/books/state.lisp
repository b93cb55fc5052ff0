; The machine state that every function of a model takes and returns.

(in-package "ACL2")

(include-book "operators")
(include-book "memory")
(local (include-book "centaur/bitops/ihsext-basics" :dir :system))
(local (in-theory (disable unsigned-byte-p signed-byte-p)))

; A state is a list of the *state-fields*.  SAVED-FRAMES (frame pointers) and
; PRINTED (the output) have the newest first.  The check takes constant time.
(defund stp (st)
  (declare (xargs :guard t))
  (case-match st
    ((& retval stack frame & heap & & exit-status)
     (and (natp retval) (natp stack) (natp frame) (natp heap)
          (natp exit-status)))))

(defund make-state (mem retval stack frame frames heap printed halt-reason
                        exit-status)
  (declare (xargs :guard (and (natp retval) (natp stack) (natp frame)
                              (natp heap) (natp exit-status))))
  (list mem (lnfix retval) (lnfix stack) (lnfix frame) frames (lnfix heap)
        printed halt-reason (lnfix exit-status)))

(defconst *state-fields*
  '(mem retval stack frame saved-frames heap printed halt-reason exit-status))

(defmacro def-state-field (name access &optional fix)
  `(progn
     (defund ,name (st)
       (declare (xargs :guard (stp st)
                       :guard-hints (("Goal" :in-theory (enable stp)))))
       ,(if fix `(lnfix (,access st)) `(,access st)))
     (defthm ,(join-names name "-OF-MAKE-STATE")
       (equal (,name (make-state ,@*state-fields*))
              ,(if fix `(nfix ,name) name))
       :hints (("Goal" :in-theory (enable ,name make-state))))
     (admit-with (:t ,name))))

(def-state-field mem first)
(def-state-field retval second t)
(def-state-field stack third t)
(def-state-field frame fourth t)
(def-state-field saved-frames fifth)
(def-state-field heap sixth t)
(def-state-field printed seventh)
(def-state-field halt-reason eighth)
(def-state-field exit-status ninth t)

(defthm stp-of-make-state
  (stp (make-state mem retval stack frame frames heap printed reason status))
  :hints (("Goal" :in-theory (enable stp make-state))))

(defun changed-fields (fields changes)
  (declare (xargs :mode :program))
  (if (endp fields)
      nil
    (let ((change (assoc-keyword (intern (symbol-name (car fields)) "KEYWORD")
                                 changes)))
      (cons (if change (cadr change) (list (car fields) 'st))
            (changed-fields (cdr fields) changes)))))

; ST with some fields changed, as in (change-state :retval 0).
(defmacro change-state (&rest changes)
  `(make-state ,@(changed-fields *state-fields* changes)))

; Defines a closed function that gives a state whatever its arguments are.
; EXEC is a way to build the same state from fewer conses.
(defmacro def-effect (name formals guard body &key exec)
  (let ((rule (join-names "STP-OF-" name)))
    `(progn
       (defund ,name ,formals
         (declare (xargs :guard ,guard
                         :guard-hints
                         ,(and exec
                               `(("Goal" :in-theory
                                         (enable stp make-state
                                                 ,@*state-fields*))))))
         ,(if exec `(mbe :logic ,body :exec ,exec) body))
       (defthm ,rule
         (stp (,name ,@formals))
         :hints (("Goal" :in-theory (enable ,name)))
         :rule-classes (:rewrite :type-prescription))
       (admit-with (:rewrite ,rule) (:type-prescription ,rule)))))

(def-effect st (retval stack frame mem)
  (and (natp retval) (natp stack) (natp frame))
  (make-state mem retval stack frame nil #x40000000 nil nil 0))

(def-effect update-mem (mem st) (stp st)
  (change-state :mem mem)
  :exec (cons mem (cdr st)))

(def-effect update-retval (value st) (and (natp value) (stp st))
  (change-state :retval value)
  :exec (list* (car st) value (cddr st)))

(def-effect update-stack (address st) (and (natp address) (stp st))
  (change-state :stack address)
  :exec (list* (car st) (cadr st) address (cdddr st)))

(def-effect update-frame (address st) (and (natp address) (stp st))
  (change-state :frame address))

(def-effect update-heap (address st) (and (natp address) (stp st))
  (change-state :heap address))

; The stack.

(def-effect init-stack-frame (st) (stp st)
  (change-state :saved-frames (cons (frame st) (saved-frames st))))

(def-effect begin-stack-frame (st) (stp st)
  (change-state :frame (stack st))
  :exec (list* (car st) (cadr st) (stack st) (stack st) (cddddr st)))

(defmacro closed-frame ()
  '(let ((saved (if (consp (saved-frames st)) (saved-frames st) nil)))
     (change-state :stack (frame st)
                   :frame (nfix (car saved))
                   :saved-frames (cdr saved))))

; It has no guard, because def::ung hands it nil after a recursive call that
; does not return.
(def-effect end-stack-frame (st) t
  (closed-frame)
  :exec (if (stp st) (closed-frame) (non-exec (closed-frame))))

(def-operator stack-top (align w st) w
  (let ((align (max align 1)))
    (* align (ceiling (stack st) align))))

(def-effect alloca (address size st) (and (natp address) (natp size) (stp st))
  (update-stack (+ address size) st))

(def-operator heap-top (st) 64 (heap st))

; Loads and stores.  Base addresses count modulo 2^64.

(defund load-word (n address st)
  (declare (xargs :guard (and (natp n) (natp address) (stp st))))
  (rd.n n (bits address 63 0) (mem st)))

(defthm bvecp-of-load-word
  (implies (and (natp n) (natp k) (<= (* 8 n) k))
           (bvecp (load-word n address st) k))
  :hints (("Goal" :in-theory (enable load-word bvecp)
                  :use (:instance bvecp-widens (x (load-word n address st))
                                  (w (* 8 n))))))

(def-effect store-word (n address value st)
  (and (natp n) (natp address) (natp value) (stp st))
  (update-mem (wr.n n (bits address 63 0) value (mem st)) st))

(def-effect copybytes (n to from st)
  (and (natp n) (natp to) (natp from) (stp st))
  (update-mem (copy-range n (bits to 63 0) (bits from 63 0) (mem st) (mem st))
              st))

(def-effect fillbytes (n to byte st)
  (and (natp n) (natp to) (natp byte) (stp st))
  (update-mem (fill-range n (bits to 63 0) (repeat-byte byte) (mem st)) st))

; The low N bytes of VALUE, lowest first.
(defund wtobytes (n value)
  (declare (xargs :guard (and (natp n) (integerp value))))
  (if (zp n)
      nil
    (cons (bits value 7 0) (wtobytes (1- n) (ash value -8)))))

(defund loadbytes (n address st)
  (declare (xargs :guard (and (natp n) (natp address) (stp st))))
  (wtobytes n (load-word n address st)))

; The next two are macros so that a load or a store builds no list of bytes.

(defmacro wfrombytes (n bytes)
  (case-match bytes
    (('loadbytes !n address st) `(load-word ,n ,address ,st))
    (& `(pack-lanes ,n 8 ,bytes))))

(defmacro storebytes (n address bytes st)
  (case-match bytes
    (('wtobytes !n value) `(store-word ,n ,address ,value ,st))
    (& `(store-word ,n ,address (pack-lanes ,n 8 ,bytes) ,st))))

; Output and halting.

(def-effect output-byte (byte st) (and (natp byte) (stp st))
  (change-state :printed (cons (bits byte 7 0) (printed st))))

(defun reverse-onto (list result)
  (declare (xargs :guard t))
  (if (atom list) result (reverse-onto (cdr list) (cons (car list) result))))

(defund output (st)
  (declare (xargs :guard (stp st)))
  (reverse-onto (printed st) nil))

(def-effect halt (reason status st) (and (natp status) (stp st))
  (change-state :halt-reason reason :exit-status status))

(def-operator halted (st) 1 (halt-reason st))

(def-branch-rule stp)

(admit-with (:t stp) (:e stp) (:t load-word) bvecp-of-load-word)
