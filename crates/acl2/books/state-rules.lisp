; What each field of the state is after each effect.  Loads and stores become
; reads and writes of (mem st).

(in-package "ACL2")

(include-book "state")

(in-theory (enable load-word store-word copybytes fillbytes alloca
                   heap-top halted output))

; Proves that EFFECT gives the listed fields their new values and keeps the rest.
(defun field-claims (fields effect changes)
  (declare (xargs :mode :program))
  (if (endp fields)
      nil
    (let ((field (car fields)))
      (cons `(equal (,field ,effect)
                    ,(cadr (or (assoc field changes) `(,field (,field st)))))
            (field-claims (cdr fields) effect changes)))))

(defmacro def-fields-of (effect &rest changes)
  `(defthm ,(join-names "FIELDS-OF-" (car effect))
     (and ,@(field-claims *state-fields* effect changes))
     :hints (("Goal" :in-theory (enable ,(car effect))))))

(def-fields-of (st retval stack frame mem)
  (retval (nfix retval)) (stack (nfix stack)) (frame (nfix frame)) (mem mem)
  (saved-frames nil) (heap #x40000000) (printed nil) (halt-reason nil)
  (exit-status 0))

(def-fields-of (update-mem mem st) (mem mem))
(def-fields-of (update-retval value st) (retval (nfix value)))
(def-fields-of (update-stack address st) (stack (nfix address)))
(def-fields-of (update-frame address st) (frame (nfix address)))
(def-fields-of (update-heap address st) (heap (nfix address)))

(def-fields-of (init-stack-frame st)
  (saved-frames (cons (frame st) (saved-frames st))))

(def-fields-of (begin-stack-frame st) (frame (stack st)))

(def-fields-of (end-stack-frame st)
  (stack (frame st))
  (frame (nfix (car (saved-frames st))))
  (saved-frames (cdr (saved-frames st))))

(def-fields-of (output-byte byte st)
  (printed (cons (bits byte 7 0) (printed st))))

(def-fields-of (halt reason status st)
  (halt-reason reason) (exit-status (nfix status)))

; The state in which a function's first block runs.
(defmacro new-frame (st) `(begin-stack-frame (init-stack-frame ,st)))

(deftheory field-rules
  '(load-word store-word copybytes fillbytes alloca
    fields-of-st fields-of-update-mem fields-of-update-retval
    fields-of-update-stack fields-of-update-frame fields-of-update-heap
    fields-of-init-stack-frame fields-of-begin-stack-frame
    fields-of-end-stack-frame fields-of-output-byte fields-of-halt))

; Enable this to prove two states equal.
(defthmd equal-of-states
  (implies (and (stp a) (stp b))
           (equal (equal a b)
                  (and (equal (mem a) (mem b))
                       (equal (retval a) (retval b))
                       (equal (stack a) (stack b))
                       (equal (frame a) (frame b))
                       (equal (saved-frames a) (saved-frames b))
                       (equal (heap a) (heap b))
                       (equal (printed a) (printed b))
                       (equal (halt-reason a) (halt-reason b))
                       (equal (exit-status a) (exit-status b)))))
  :hints (("Goal" :in-theory (enable stp mem retval stack frame saved-frames heap
                                     printed halt-reason exit-status))))

(defthm update-mem-of-update-mem
  (equal (update-mem a (update-mem b st)) (update-mem a st))
  :hints (("Goal" :in-theory (enable update-mem))))

(defthm update-mem-of-mem
  (implies (stp st) (equal (update-mem (mem st) st) st))
  :hints (("Goal" :in-theory (enable equal-of-states))))

; Registers, and the values that a recursive function saves.

(defthm reg-of-cons
  (implies (syntaxp (quotep i))
           (equal (reg i w (cons value regs))
                  (if (zp i)
                      (bits (ifix value) (+ -1 w) 0)
                    (reg (+ -1 i) w regs))))
  :hints (("Goal" :in-theory (enable reg))))

(defthm reg-of-set-reg
  (equal (reg i w (set-reg j value regs))
         (if (equal (nfix i) (nfix j))
             (bits (ifix value) (+ -1 w) 0)
           (reg i w regs)))
  :hints (("Goal" :in-theory (enable reg set-reg))))
