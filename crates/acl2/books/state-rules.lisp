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

; Addresses of locals.  stack-top reads only the stack pointer, so these rules
; follow from those for stack, a lemma book's among them.

(defthm stack-top-of-same-stack
  (implies (and (equal pointer (stack st))
                (bind-free (case-match pointer
                             (('stack other)
                              (and (not (equal other st)) `((other . ,other)))))
                           (other))
                (equal pointer (stack other)))
           (equal (stack-top align w st) (stack-top align w other)))
  :hints (("Goal" :in-theory (enable stack-top))))

(defthm stack-top-of-moved-stack
  (implies (and (syntaxp (not (case-match st (('st ''0 & ''0 ''nil) t))))
                (equal pointer (stack st))
                (syntaxp (not (case-match pointer (('stack &) t)))))
           (equal (stack-top align w st)
                  (stack-top align w (st 0 pointer 0 nil))))
  :hints (("Goal" :in-theory (enable stack-top))))

(encapsulate ()
  (local
   (encapsulate ()
     (local (include-book "arithmetic-5/top" :dir :system))
     (defthm rounding-up
       (implies (and (natp x) (posp align))
                (and (<= x (* align (ceiling x align)))
                     (< (* align (ceiling x align)) (+ x align))))
       :rule-classes nil)
     (defthmd rounding-past-a-multiple
       (implies (and (equal (mod x align) 0) (natp x) (natp size) (posp align))
                (equal (* align (ceiling (+ size x) align))
                       (+ (* align (ceiling size align)) x))))
     (defthmd small-bits
       (implies (and (natp x) (< x (expt 2 w)) (posp w))
                (equal (bits x (+ -1 w) 0) x))
       :hints (("Goal" :in-theory (enable bits))))
     (local (defthm difference-of-multiples
              (implies (and (equal a (* align p)) (equal b (* align r))
                            (integerp p) (integerp r) (integerp n) (integerp q)
                            (posp align))
                       (equal (mod (- (* a n) (* b q)) align) 0))
              :rule-classes nil))
     (local (defthmd times-quotient
              (implies (posp align) (equal (* align (/ x align)) (fix x)))))
     (local (defthmd bits-by-floor
              (implies (and (integerp x) (posp w))
                       (equal (bits x (+ -1 w) 0)
                              (- x (* (expt 2 w) (floor x (expt 2 w))))))
              :hints (("Goal" :in-theory (enable bits mod)))))
     (defthmd wrapped-multiple
       (implies (and (integerp (/ wider align)) (integerp (/ (expt 2 w) align))
                     (integerp n) (posp wider) (posp align) (posp w))
                (equal (mod (bits (* wider n) (+ -1 w) 0) align) 0))
       :hints (("Goal" :use (:instance difference-of-multiples
                                       (a wider) (p (/ wider align))
                                       (b (expt 2 w)) (r (/ (expt 2 w) align))
                                       (q (floor (* wider n) (expt 2 w))))
                       :in-theory (union-theories
                                   '(bits-by-floor times-quotient fix posp
                                     (:t floor) (:t expt))
                                   (theory 'minimal-theory)))))))

  (local (in-theory (e/d (stack-top)
                         (ceiling expt mod stack-top-of-moved-stack))))

  ; Rewriting takes this back to the first stack pointer.  Linear arithmetic loses
  ; its way in a chain of locals if it has to bound each by the one before.
  (defun stack-fits-p (end w) (<= end (expt 2 w)))

  (defthm stack-fits-p-past-stack-top
    (implies (and (stack-fits-p (+ size align (stack st)) w)
                  (natp size) (posp align) (posp w))
             (stack-fits-p (+ size (stack-top align w st)) w))
    :hints (("Goal" :use ((:instance rounding-up (x (stack st)))
                          (:instance small-bits
                                     (x (* align (ceiling (stack st) align))))))))

  (defthm stack-top-lies-above-stack
    (implies (and (stack-fits-p (+ align (stack st)) w) (posp align) (posp w))
             (and (<= (stack st) (stack-top align w st))
                  (< (stack-top align w st) (+ (stack st) align))))
    :rule-classes ((:linear :trigger-terms ((stack-top align w st))))
    :hints (("Goal" :use ((:instance rounding-up (x (stack st)))
                          (:instance small-bits
                                     (x (* align (ceiling (stack st) align))))))))

  (defthm stack-top-is-aligned
    (implies (and (integerp (/ wider align)) (integerp (/ (expt 2 w) align))
                  (posp wider) (posp align) (posp w))
             (equal (mod (stack-top wider w st) align) 0))
    :hints (("Goal" :use (:instance wrapped-multiple
                                    (n (ceiling (stack st) wider))))))

  (defthmd stack-top-of-aligned-stack
    (implies (and (equal (mod (stack st) align) 0) (posp align))
             (equal (stack-top align w st) (bits (stack st) (+ -1 w) 0)))
    :hints (("Goal" :use (:instance rounding-past-a-multiple
                                    (x (stack st)) (size 0))
                    :expand (ceiling 0 align))))

  ; A local lies at a fixed distance from one before it that is as well aligned.
  (defthm stack-top-after-aligned-local
    (implies (and (syntaxp (quotep size))
                  (integerp (/ wider align)) (integerp (/ (expt 2 w) align))
                  (natp size) (posp wider) (posp align) (posp w))
             (equal (stack-top align w
                               (st 0 (+ size (stack-top wider w st)) 0 nil))
                    (bits (+ (* align (ceiling size align))
                             (stack-top wider w st))
                          (+ -1 w) 0)))
    :hints (("Goal" :use (:instance rounding-past-a-multiple
                                    (x (stack-top wider w st)))
                    :expand ((:free (pointer)
                                    (stack-top align w (st 0 pointer 0 nil))))
                    :in-theory (disable stack-top)))))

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
